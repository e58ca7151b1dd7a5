import type { DraftReview } from '../../../domain/accounts/invoices/review.ts';
import { Collection } from '../../platform/table/collection.ts';

/**
 * Of a pass, by rank, customer and payer. A new pass starts a new list, and the old ones expire. An erasure could not find
 * those, so they have no name in them.
 */
export const reviews = new Collection<Omit<DraftReview, 'name'>>('invoicing', 'draft-review');
