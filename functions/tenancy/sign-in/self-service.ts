import { wordsIn } from '../../../domain/values/messages/words.ts';
import { customerEmailChanged, emailCodeDue } from '../../../events/self-service.ts';
import type { Storage } from '../../platform/scope.ts';
import { on } from '../../platform/worker.ts';
import { emailChangedAt } from './items.ts';
import { mailAsOperator } from './link-mail.ts';

export const mailEmailCode = on(
  emailCodeDue,
  async (scope, { id, to, newEmail, adds, code, language, expiresAt }) => {
    if (expiresAt < Date.now()) return;
    const t = wordsIn(language);
    const isNew = to.email === newEmail;
    const text = [
      t(adds ? 'codeMail.adds' : 'codeMail.changes', { address: newEmail }),
      t(isNew ? 'codeMail.toNew' : 'codeMail.toOld', { code }),
      t('codeMail.closing'),
    ].join('\n\n');
    // The new address may be a stranger's, who is not to learn the customer's name.
    const reader = { ...to, language, ...(isNew && { name: '' }) };
    await mailAsOperator(scope, `email-code-${id}`, reader, { subject: t('codeMail.subject'), text });
  },
);

/** Only the latest change counts, so repeats and order do not matter. */
export const endPasses = ({ table }: Storage, { customerId, at }: { customerId: string; at: number }) =>
  table.amend(emailChangedAt.key(customerId), (latest = 0) => at > latest && { data: at });

export const endFormerPasses = on(customerEmailChanged, endPasses);
