import type { Storage } from '../platform/scope.ts';
import { accountEntries } from './items.ts';

export const entriesOf = ({ table }: Storage, accountId: string) => table.all(accountEntries.of(accountId));
