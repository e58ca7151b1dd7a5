import { Collection } from '../../platform/table/collection.ts';

export interface EmailChange {
  email: string;
  /** It joins the others. Otherwise it takes the main one's place. */
  adds?: boolean;
  /** The address that the other code went to. */
  formerEmail?: string;
  sha256: { newCode: string; oldCode?: string };
  triesLeft: number;
  /** Real time. */
  expiresAt: number;
}

/** By customer: the latest wish for another mail address, until it is confirmed. */
export const emailChanges = new Collection<EmailChange>('contracts', 'email-change');

export const isPending = (change: EmailChange | undefined, { email }: { email?: string }) =>
  change !== undefined &&
  change.formerEmail === email &&
  change.triesLeft > 0 &&
  change.expiresAt > Date.now();
