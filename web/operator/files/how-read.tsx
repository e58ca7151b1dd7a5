import { Alert, Stack, Text } from '@mantine/core';
import { useGet } from '../../api/queries.ts';
import type { FileLayout, Understood } from '../../api/schema.d.ts';
import { Facts } from '../../kit/page.tsx';
import { causesText, dayText, eurosText, instantText, numberText, quantityText } from '../../words/format.ts';
import { inLanguage, t } from '../../words/language.ts';

export type FileKind = FileLayout['kind'];

const OF: Record<string, string> = {
  import: t('files.consumption'),
  export: t('files.production'),
  'reactive-import': t('files.reactiveEnergyFromGrid'),
  'reactive-export': t('files.reactiveEnergyToGrid'),
  credits: t('files.credits'),
  debits: t('files.debits'),
  'mean-price': t('files.meanPrice'),
  outages: t('files.outages'),
};
const ZONES: Record<string, string> = {
  'Europe/Tallinn': t('files.estonianTime'),
  CET: t('files.centralEuropeanTime'),
};
const TIMES_ARE = {
  start: t('files.itsIntervalStart'),
  end: t('files.itsIntervalEnd'),
};
const CHOSEN = {
  given: t('files.columnsAreAsYouChose'),
  remembered: t('files.columnsChosenEarlierHeadings'),
};

/** What each column of a kind of file may hold, by its role. */
export function useRoleNames(kind: FileKind): Record<string, string> {
  const { data } = useGet('GET /file-layouts/roles', { query: { kind } });
  return Object.fromEntries(data?.roles.map(({ role, name }) => [role, inLanguage(name)]) ?? []);
}

export const columnName = (heading: string | undefined, index: number) =>
  heading || t('files.nthColumn', { index: index + 1 });

export function ColumnList({ kind, columns }: { kind: FileKind; columns: Understood['columns'] }) {
  const names = useRoleNames(kind);
  return (
    <ul className="column-list">
      {columns.map(({ heading, role }, index) => (
        <li key={index} data-unread={!role || role === 'ignored' || undefined}>
          {columnName(heading, index)} → <b>{role ? names[role] : t('files.notKnown')}</b>
        </li>
      ))}
    </ul>
  );
}

const timeText = (time: string) => (time.includes('T') ? instantText(time) : dayText(time));

function totalText({ of, value, unit }: NonNullable<Understood['totals']>[number]): string {
  const figure = unit === '€' ? eurosText(value) : unit ? quantityText(value, unit) : numberText(value);
  return `${OF[of] ?? of} ${figure}`;
}

/** So that a person sees a file misread before it is taken. */
export function HowRead({ kind, understood }: { kind: FileKind; understood: Understood }) {
  const { columns, chosen, sheets, units, directions, zones, timesAre, first, last, totals } = understood;
  const title = t('files.howFileWasRead');
  return (
    <Stack gap="xs" role="group" aria-label={title} p="sm" bg="var(--panel)" bdrs="md">
      <Text size="sm" fw={600}>
        {title}
      </Text>
      <Facts
        of={[
          [t('files.columns'), columns.length > 0 && <ColumnList kind={kind} columns={columns} />],
          [t('files.sheets'), sheets?.join(', ')],
          [t('files.unitInFile'), units?.join(', ')],
          [t('files.direction'), directions?.map((direction) => OF[direction]).join(', ')],
          [t('files.timeZoneInFile'), zones?.map((zone) => ZONES[zone] ?? zone).join(', ')],
          [t('files.rowTimeIs'), timesAre && TIMES_ARE[timesAre]],
          [t('files.period'), first && last && `${timeText(first)} – ${timeText(last)}`],
          [t('files.inAll'), totals?.map(totalText).join('; ')],
        ]}
      />
      {chosen && <Text size="sm">{CHOSEN[chosen]}</Text>}
    </Stack>
  );
}

export function Warnings({ of = [] }: { of?: string[] }) {
  if (of.length === 0) return null;
  return (
    <Alert color="yellow" title={t('files.takeNote')}>
      {of.map((warning, at) => (
        <div key={at}>{causesText(warning)}</div>
      ))}
    </Alert>
  );
}
