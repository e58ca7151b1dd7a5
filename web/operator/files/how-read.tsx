import { Alert, Stack, Text } from '@mantine/core';
import { useGet } from '../../api/queries.ts';
import type { FileLayout, Understood } from '../../api/schema.d.ts';
import { Facts } from '../../kit/page.tsx';
import { Cause } from '../../words/causes/cause.tsx';
import { dayText, eurosText, instantText, numberText, quantityText } from '../../words/format.ts';
import { inLanguage, t } from '../../words/language.ts';

export type FileKind = FileLayout['kind'];

const OF: Record<string, string> = {
  import: t('tarbimine', 'consumption'),
  export: t('tootmine', 'production'),
  'reactive-import': t('reaktiivenergia võrgust', 'reactive energy from the grid'),
  'reactive-export': t('reaktiivenergia võrku', 'reactive energy to the grid'),
  credits: t('laekunud', 'in'),
  debits: t('välja läinud', 'out'),
  'mean-price': t('keskmine hind', 'mean price'),
  outages: t('katkestusi', 'outages'),
};
const ZONES: Record<string, string> = {
  'Europe/Tallinn': t('Eesti aeg', 'Estonian time'),
  CET: t('Kesk-Euroopa aeg', 'Central European time'),
};
const TIMES_ARE = {
  start: t('perioodi algust', "its interval's start"),
  end: t('perioodi lõppu', "its interval's end"),
};
const CHOSEN = {
  given: t('Veerud on teie valiku järgi.', 'The columns are as you chose.'),
  remembered: t(
    'Veerud on sama päisega faili varasema valiku järgi.',
    'The columns are as was chosen earlier for these headings.',
  ),
};

/** What each column of a kind of file may hold, by its role. */
export function useRoleNames(kind: FileKind): Record<string, string> {
  const { data } = useGet('GET /file-layouts/roles', { query: { kind } });
  return Object.fromEntries(data?.roles.map(({ role, name }) => [role, inLanguage(name)]) ?? []);
}

export const columnName = (heading: string | undefined, index: number) =>
  heading || t(`${index + 1}. veerg`, `Column ${index + 1}`);

export function ColumnList({ kind, columns }: { kind: FileKind; columns: Understood['columns'] }) {
  const names = useRoleNames(kind);
  return (
    <ul className="column-list">
      {columns.map(({ heading, role }, index) => (
        <li key={index} data-unread={!role || role === 'ignored' || undefined}>
          {columnName(heading, index)} → <b>{role ? names[role] : t('Tundmatu', 'Not known')}</b>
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
  const title = t('Kuidas faili loeti', 'How the file was read');
  return (
    <Stack gap="xs" role="group" aria-label={title} p="sm" bg="var(--panel)" bdrs="md">
      <Text size="sm" fw={600}>
        {title}
      </Text>
      <Facts
        of={[
          [t('Veerud', 'Columns'), columns.length > 0 && <ColumnList kind={kind} columns={columns} />],
          [t('Lehed', 'Sheets'), sheets?.join(', ')],
          [t('Ühik failis', 'Unit in the file'), units?.join(', ')],
          [t('Suund', 'Direction'), directions?.map((direction) => OF[direction]).join(', ')],
          [
            t('Ajavöönd failis', 'Time zone in the file'),
            zones?.map((zone) => ZONES[zone] ?? zone).join(', '),
          ],
          [t('Rea aeg näitab', "A row's time is"), timesAre && TIMES_ARE[timesAre]],
          [t('Ajavahemik', 'Period'), first && last && `${timeText(first)} – ${timeText(last)}`],
          [t('Kokku', 'In all'), totals?.map(totalText).join('; ')],
        ]}
      />
      {chosen && <Text size="sm">{CHOSEN[chosen]}</Text>}
    </Stack>
  );
}

export function Warnings({ of = [] }: { of?: string[] }) {
  if (of.length === 0) return null;
  return (
    <Alert color="yellow" title={t('Pange tähele', 'Take note')}>
      {of.map((warning, at) => (
        <div key={at}>
          <Cause of={warning} />
        </div>
      ))}
    </Alert>
  );
}
