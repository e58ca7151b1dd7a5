import { customerCards, pointCards, spellingsOfIds } from './contracts/search/migrations.ts';
import { invoiceEntries } from './invoicing/queries.ts';
import { outageSummaries } from './outages/board/summaries.ts';
import type { Migration } from './platform/table/migration.ts';

/** Every migration, the oldest first. One may read what those before it fill. Each runtime puts them in its settings. */
export const MIGRATIONS: readonly Migration[] = [
  invoiceEntries,
  outageSummaries,
  spellingsOfIds,
  customerCards,
  pointCards,
];
