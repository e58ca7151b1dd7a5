import { useGet, useList } from '../../../api/queries.ts';
import { ChoiceField } from '../../../kit/form/fields.tsx';
import { t } from '../../../words/language.ts';
import { parseDay } from '../../../words/parse.ts';
import { usePoint } from '../../search/names.ts';
import { useCurrent } from '../form-parts.tsx';

export function usePackageName(): (id: string) => string {
  const packages = useGet('GET /packages', {}).data?.items;
  return (id) => packages?.find((one) => one.id === id)?.name ?? id;
}

function useHasOneRate(eic: string | undefined): boolean {
  const enabled = usePoint(eic)?.metering === 'register';
  const last = useList(
    'GET /metering-points/{eic}/readings',
    { params: { eic: eic! } },
    { enabled },
  ).data?.at(-1);
  return enabled && (last?.values ?? last?.change?.newInitial)?.total !== undefined;
}

/** Offers the packages of the form's `firstDay`, or else of `usualDay`, that fit the point, or a new point's commodity. */
export function PackageField({
  eic,
  commodity,
  usualDay,
}: {
  eic?: string;
  commodity?: unknown;
  usualDay?: string;
}) {
  const typed = useCurrent('firstDay');
  const day = typeof typed === 'string' ? parseDay(typed.trim()) : undefined;
  // A year that is still being typed is not asked about.
  const query = { day: day?.startsWith('20') ? day : usualDay, meteringPoint: eic };
  const hasOneRate = useHasOneRate(eic);
  const all = useGet('GET /packages', { query }).data?.items ?? [];
  const hidesSome = all.some((one) => one.isOffered && one.hasZones);
  const offered = all.filter(
    (one) => one.isOffered && !(hasOneRate && one.hasZones) && one.commodity === (commodity ?? one.commodity),
  );
  const chosen = useCurrent('package') as string | undefined;
  const nameOf = usePackageName();
  // What is shown must be what is sent, also after a change of day has ruled it out.
  const choices = Object.fromEntries(
    [...offered.map(({ id }) => id), ...(chosen ? [chosen] : [])].map((id) => [id, nameOf(id)]),
  );
  return (
    <ChoiceField
      name="package"
      label={t('common.package')}
      choices={choices}
      description={hasOneRate && hidesSome ? t('customers.meterHasOneRate') : undefined}
      required
    />
  );
}
