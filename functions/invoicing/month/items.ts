import { draftReview } from '../../../domain/accounts/invoices/review.ts';
import { collection } from '../../platform/table/collection.ts';

/**
 * Of a pass, by rank, customer and payer. A new pass starts a new list, and the old ones expire. An erasure could not find
 * those, so they have no name in them.
 */
export const reviews = collection('invoicing', 'draft-review', draftReview.omit({ name: true }));
