import { randomInt, randomUUID } from 'node:crypto';
import * as z from 'zod';
import { channel } from '../../../domain/facts/contracts/channel.ts';
import {
  addressesOf,
  asKept,
  hasAddress,
  isSameAddress,
} from '../../../domain/facts/contracts/mail-addresses.ts';
import type { Customer } from '../../../domain/facts/contracts/parties.ts';
import { Conflict, InvalidInput, invalidField } from '../../../domain/values/errors.ts';
import { address, email } from '../../../domain/values/fields.ts';
import { language } from '../../../domain/values/messages/languages.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { because } from '../../../domain/values/messages/schema-faults.ts';
import { MINUTE_MS } from '../../../domain/values/time/days.ts';
import { emailCodeDue } from '../../../events/self-service.ts';
import { matchesHash, sha256 } from '../../platform/hash.ts';
import { CUSTOMER, counted } from '../../platform/http/customer.ts';
import { route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { put, removeIfUnchanged, update } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { commitCustomer } from '../customers/save.ts';
import { ownRecord } from './access.ts';
import { emailChanges, isPending } from './items.ts';

const CHANGES_A_DAY = 10;
const WISHES_A_DAY = 3;
const TRIES = 5;
const CODE_LIFE_MS = 30 * MINUTE_MS;

const code = z.string().regex(/^\d{6}$/, because('mailCode.notSixDigits'));
const codes = z.strictObject({
  oldCode: code.optional().describe('Mailed to the present address, if there is one'),
  newCode: code.describe('Mailed to the new address'),
});

const wish = z.strictObject({
  email,
  adds: z.boolean().optional().describe("It joins your addresses. Otherwise it takes the main one's place."),
});
type Wish = z.infer<typeof wish>;

const addressesWith = (customer: Customer, { email: wanted, adds }: Wish) =>
  asKept(adds ? [...addressesOf(customer), wanted] : [wanted, ...(customer.otherEmails ?? [])]);

const drawCode = () => String(randomInt(100_000, 1_000_000));

/** The new address's code rules out a typo, and the present one's a person who has only got hold of the session. */
async function askForCodes(scope: Scope, customer: Customer, { email: newEmail, adds }: Wish): Promise<void> {
  const { email: formerEmail, name } = customer;
  if (adds ? hasAddress(customer, newEmail) : isSameAddress(newEmail, formerEmail))
    throw invalidField('email', say('mailAddress.alreadyYours'));
  // One too many is refused before any code is mailed.
  addressesWith(customer, { email: newEmail, adds });
  const [newCode, oldCode, expiresAt] = [drawCode(), drawCode(), Date.now() + CODE_LIFE_MS];
  const hashes = { newCode: sha256(newCode), oldCode: formerEmail && sha256(oldCode) };
  const change = { email: newEmail, adds, formerEmail, sha256: hashes, triesLeft: TRIES, expiresAt };
  const mail = (to: string, sent: string) =>
    emailCodeDue.of({
      id: randomUUID(),
      to: { name, email: to },
      newEmail,
      adds,
      code: sent,
      language: customer.language,
      expiresAt,
    });
  await scope.table.commit(
    [
      await counted(scope, 'email', WISHES_A_DAY, say('dailyLimit.mailCodes', { most: WISHES_A_DAY })),
      { ...put(emailChanges.key(customer.id), change), expiresAt },
    ],
    [mail(newEmail, newCode), ...(formerEmail ? [mail(formerEmail, oldCode)] : [])],
  );
}

async function confirm(scope: Scope, given: z.infer<typeof codes>): Promise<void> {
  const stored = await ownRecord(scope);
  const pending = await scope.table.get(emailChanges.key(stored.data.id));
  if (!pending || !isPending(pending.data, stored.data)) throw new Conflict(say('mailCode.expired'));
  const { triesLeft, expiresAt, sha256: hashes } = pending.data;
  const wrong = (['oldCode', 'newCode'] as const).filter(
    (field) => hashes[field] && !matchesHash(given[field] ?? '', hashes[field]),
  );
  if (wrong.length === 0)
    return commitCustomer(scope, stored, { ...stored.data, ...addressesWith(stored.data, pending.data) }, [
      removeIfUnchanged(pending),
    ]);
  // The try is counted before it is answered, so guesses sent at once are no more than guesses sent in turn.
  await scope.table.commit([
    { ...update(pending, { ...pending.data, triesLeft: triesLeft - 1 }), expiresAt },
  ]);
  throw new InvalidInput(...wrong.map((field) => ({ field, detail: say('mailCode.wrong') })));
}

export const contactRoutes = [
  route({
    method: 'PUT',
    path: '/me/contact',
    summary: 'Change your postal address, your language and how invoices reach you',
    callers: CUSTOMER,
    body: z.strictObject({
      address,
      language,
      delivery: channel,
      removedEmail: email
        .optional()
        .describe('One of `otherEmails`. Every link and session ends, this one too.'),
    }),
    handle: (scope, { body: { removedEmail, ...body } }) =>
      retryOnConflict(async () => {
        const stored = await ownRecord(scope);
        if (body.delivery === 'mail' && !stored.data.email)
          throw invalidField('delivery', say('delivery.needsMailAddress'));
        if (removedEmail && isSameAddress(removedEmail, stored.data.email))
          throw invalidField('removedEmail', say('mailAddress.mainNotRemovable'));
        const kept = asKept(addressesOf(stored.data).filter((one) => !isSameAddress(one, removedEmail)));
        const count = await counted(
          scope,
          'contact',
          CHANGES_A_DAY,
          say('dailyLimit.contactChanges', { most: CHANGES_A_DAY }),
        );
        await commitCustomer(scope, stored, { ...stored.data, ...body, ...kept }, [count]);
      }),
  }),
  route({
    method: 'PUT',
    path: '/me/email-change',
    summary: 'Ask for another mail address. A code is mailed to it, and another to the present one.',
    callers: CUSTOMER,
    body: wish,
    handle: (scope, { body }) =>
      retryOnConflict(async () => askForCodes(scope, (await ownRecord(scope)).data, body)),
  }),
  route({
    method: 'POST',
    path: '/me/email-change/confirmation',
    summary:
      "Confirm the new address by both codes. The former address's links and sessions end, this one too.",
    callers: CUSTOMER,
    body: codes,
    handle: (scope, { body }) => retryOnConflict(() => confirm(scope, body)),
  }),
];
