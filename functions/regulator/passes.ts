import { dataIn } from '../platform/erasing.ts';
import type { Scope, Storage } from '../platform/scope.ts';
import type { Page, Paging } from '../platform/table/tenant-table.ts';
import { requireTime } from '../platform/time-budget.ts';

/** How far each of a report's passes has come, by name. It is plain JSON, so that a later call can go on from it. */
export type Progress = Record<string, { value: unknown; after?: string; isDone?: boolean }>;

export interface ReportScope extends Scope {
  progress: Progress;
}

interface Pass<Data, Value> {
  name: string;
  pages: (storage: Storage, paging: Paging) => Promise<Page<Data>>;
  limit?: number;
  start: Value;
  add(value: Value, page: Data[]): Value | Promise<Value>;
}

/** Goes through a whole collection, page by page. A report that is run again with its progress repeats none of it. */
export async function passOver<Data, Value>(scope: ReportScope, pass: Pass<Data, Value>): Promise<Value> {
  const { name, pages, limit = 1000 } = pass;
  const state = (scope.progress[name] ??= { value: pass.start });
  while (!state.isDone) {
    requireTime(scope);
    const { items, next } = await pages(scope, { after: state.after, limit });
    const value = await pass.add(state.value as Value, dataIn(items));
    Object.assign(state, { value, after: next, isDone: next === undefined });
  }
  return state.value as Value;
}

/** A pass that makes rows of some of the items. */
export function collect<Data, Row>(
  scope: ReportScope,
  source: Pick<Pass<Data, Row[]>, 'pages' | 'limit'>,
  rowsOf: (page: Data[]) => Row[] | Promise<Row[]>,
): Promise<Row[]> {
  const add = async (rows: Row[], page: Data[]) => rows.concat(await rowsOf(page));
  return passOver<Data, Row[]>(scope, { name: 'rows', ...source, start: [], add });
}
