import { Decimal } from 'decimal.js';
import { Mark } from '../operator/outages/marks.tsx';
import type { Badge } from '../operator/outages/words.ts';
import { eurosText, monthText } from '../words/format.ts';
import { t } from '../words/language.ts';
import { Pseudonym } from './pseudonym.tsx';
import { named } from './words.ts';

export const pointColumn = {
  title: t('common.point'),
  cell: ({ point }: { point?: string }) => point && <Pseudonym of={point} />,
};
export const monthColumn = {
  title: t('common.month'),
  cell: ({ month }: { month: string }) => monthText(month),
};

export const stateColumn = (states: Record<string, Badge>) => ({
  title: t('common.state'),
  cell: ({ status }: { status: string }) => <Mark of={states[status] ?? ['quiet', named({}, status)]} />,
});

export const eurosColumn = <Field extends string>(title: string, field: Field) => ({
  title,
  isFigure: true,
  cell: (row: Record<Field, string>) => eurosText(row[field]),
});

export const totalOf = <Field extends string>(rows: Record<Field, string>[], field: Field) =>
  rows.reduce((total, row) => total.plus(row[field]), new Decimal(0)).toFixed();
