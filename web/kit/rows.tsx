import { Button, Table, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Paged } from '../api/queries.ts';
import { t } from '../words/language.ts';
import { Section } from './page.tsx';
import { Empty, Loaded } from './states.tsx';

export interface Column<Row> {
  /** None for a column of buttons. */
  title?: string;
  cell: (row: Row) => ReactNode;
  /** Set to the right, in digits of equal width. */
  isFigure?: boolean;
}

interface Props<Row> {
  /** For a screen reader. */
  label: string;
  columns: Column<Row>[];
  /** Says what to do next. */
  empty: ReactNode;
  /** Without it, a row that has a state of its own would pass it on when the rows move. */
  keyOf?: (row: Row) => string;
}

const idOf = (row: unknown) => (row as { id?: string }).id;

/** A table on a wide screen, and labelled values on a phone. */
export function Rows<Row>({ rows, label, columns, empty, keyOf }: Props<Row> & { rows: readonly Row[] }) {
  if (rows.length === 0) return <Empty>{empty}</Empty>;
  const classOf = ({ title, isFigure }: Column<Row>) => (isFigure || !title ? 'figure' : undefined);
  return (
    // A table that scrolls sideways must be in reach of the keyboard.
    <div className="rows" tabIndex={0} role="group" aria-label={label}>
      <Table aria-label={label} verticalSpacing={8}>
        <Table.Thead>
          <Table.Tr>
            {columns.map((column, at) => (
              <Table.Th key={at} className={classOf(column)} pos="relative">
                {column.title ?? <VisuallyHidden>{t('common.actions')}</VisuallyHidden>}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row, index) => (
            <Table.Tr key={(keyOf ?? idOf)(row) ?? index}>
              {columns.map((column, at) => (
                <Table.Td key={at} className={classOf(column)} data-label={column.title}>
                  {column.cell(row)}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}

/** Nothing, once the list has been read to its end. */
export function ShowMore({ list, label }: { list: Omit<Paged<unknown>, 'data'>; label?: string }) {
  if (!list.hasNextPage) return null;
  return (
    <Button variant="subtle" loading={list.isFetchingNextPage} onClick={() => void list.fetchNextPage?.()}>
      {label ?? t('common.showMore')}
    </Button>
  );
}

/** A list of the API, a page at a time. */
export function PagedRows<Row>({ list, ...props }: Props<Row> & { list: Paged<Row> }) {
  return (
    <Loaded query={list}>
      {(rows) => (
        <>
          {(rows.length > 0 || !list.hasNextPage) && <Rows rows={rows} {...props} />}
          <ShowMore list={list} />
        </>
      )}
    </Loaded>
  );
}

/** A list under its own heading, where having no rows is not worth a word. */
export function RowsIfAny<Row>({ label, ...props }: Omit<Props<Row>, 'empty'> & { list: Paged<Row> }) {
  if (!props.list.data?.length) return null;
  return (
    <Section title={label}>
      <PagedRows label={label} empty={null} {...props} />
    </Section>
  );
}
