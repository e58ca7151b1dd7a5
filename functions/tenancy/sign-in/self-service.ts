import { customerEmailChanged, emailCodeDue } from '../../../events/self-service.ts';
import type { Storage } from '../../platform/scope.ts';
import { on } from '../../platform/worker.ts';
import { emailChangedAt } from './items.ts';
import { mailAsOperator } from './link-mail.ts';

const WORDS = {
  et: {
    subject: 'e-posti aadressi muutmise kood',
    asked: (address: string) => `Iseteeninduses sooviti, et teie uus e-posti aadress oleks ${address}.`,
    added: (address: string) =>
      `Iseteeninduses sooviti, et teie arved ja teated läheksid ka aadressile ${address}.`,
    toOld: 'Senise aadressi kood:',
    toNew: 'Uue aadressi kood:',
    closing:
      'Kui teie seda ei soovinud, ärge andke koodi kellelegi ja teatage meile. Ilma koodita ei muutu midagi.',
  },
  en: {
    subject: 'a code for changing your mail address',
    asked: (address: string) =>
      `It was asked in the self-service that your mail address be changed to ${address}.`,
    added: (address: string) =>
      `It was asked in the self-service that your invoices and notices also go to ${address}.`,
    toOld: 'The code for your present address:',
    toNew: 'The code for your new address:',
    closing: 'If it was not you, give the code to no one, and let us know. Without the code nothing changes.',
  },
};

export const mailEmailCode = on(
  emailCodeDue,
  async (scope, { id, to, newEmail, adds, code, language, expiresAt }) => {
    if (expiresAt < Date.now()) return;
    const { subject, asked, added, toOld, toNew, closing } = WORDS[language];
    const isNew = to.email === newEmail;
    const text = [(adds ? added : asked)(newEmail), `${isNew ? toNew : toOld} ${code}`, closing].join('\n\n');
    // The new address may be a stranger's, who is not to learn the customer's name.
    await mailAsOperator(scope, `email-code-${id}`, isNew ? { ...to, name: '' } : to, { subject, text });
  },
);

/** Only the latest change counts, so repeats and order do not matter. */
export const endPasses = ({ table }: Storage, { customerId, at }: { customerId: string; at: number }) =>
  table.amend(emailChangedAt.key(customerId), (latest = 0) => at > latest && { data: at });

export const endFormerPasses = on(customerEmailChanged, endPasses);
