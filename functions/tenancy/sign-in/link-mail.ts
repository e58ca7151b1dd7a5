import { randomUUID } from 'node:crypto';
import { PlainError } from '../../../domain/values/errors.ts';
import type { Language } from '../../../domain/values/messages/languages.ts';
import { wordsIn } from '../../../domain/values/messages/words.ts';
import { HOUR_MS, MINUTE_MS } from '../../../domain/values/time/days.ts';
import { compose } from '../../platform/mail/compose.ts';
import { send } from '../../platform/mail/transports.ts';
import type { Scope } from '../../platform/scope.ts';
import { replace } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { companyOf, operatorNameOf } from '../reads.ts';
import type { Person } from './items.ts';
import { mailedAtKey } from './items.ts';
import { LIFE_MS, newLink } from './passes.ts';

const MAX_MAILS_AN_HOUR = 5;
const MINUTES = LIFE_MS.mailedLink / MINUTE_MS;

type Named = { name: string; person: Person };

/** Nothing if the address has had its share of mail. */
async function storeLinks(scope: Scope, email: string, people: Named[], language: Language) {
  const key = mailedAtKey(email);
  const stored = await scope.table.get(key);
  const recent = (stored?.data ?? []).filter((at) => at > Date.now() - HOUR_MS);
  if (recent.length >= MAX_MAILS_AN_HOUR) return [];
  // The page waits for a click, since mail scanners open links.
  const query = `?mailed&language=${language}`;
  const made = people.map(({ name, person }) => ({
    name,
    ...newLink(scope, person, LIFE_MS.mailedLink, query),
  }));
  const count = { ...replace(key, stored, [...recent, Date.now()]), expiresAt: Date.now() + HOUR_MS };
  await scope.table.commit([count, ...made.map(({ write }) => write)]);
  return made.map(({ name, url }) => `${name}\n${url}`);
}

/** One mail, with a link for each who has the address. It is sent from here so that no token is ever stored. */
export async function mailLinks(
  scope: Scope,
  { email, language, askedAt }: { email: string; language: Language; askedAt: number },
  people: Named[],
): Promise<void> {
  if (people.length === 0 || askedAt < Date.now() - LIFE_MS.mailedLink) return;
  // Before an address's share of mail is used up.
  senderOf(scope);
  const paragraphs = await retryOnConflict(() => storeLinks(scope, email, people, language));
  if (paragraphs.length === 0) return;
  const t = wordsIn(language);
  await mailAsOperator(
    scope,
    `sign-in-${randomUUID()}`,
    { name: people[0]!.name, email, language },
    {
      subject: t('linkMail.subject'),
      text: t('linkMail.body', { links: paragraphs.join('\n\n'), minutes: MINUTES }),
    },
  );
}

function senderOf({ tenant, pack, settings }: Scope) {
  const email = companyOf(tenant, pack)?.email ?? settings.mail.from;
  if (!email)
    throw new PlainError(
      "A sign-in link has no sender: set the tenant's company, or the service's own address",
    );
  return { name: operatorNameOf(tenant, pack), email };
}

export async function mailAsOperator(
  scope: Scope,
  id: string,
  to: { name: string; email: string; language: Language },
  letter: { subject: string; text: string },
): Promise<void> {
  await send(scope, await compose(scope, id, to, { ...letter, operator: senderOf(scope) }));
}
