import { isSameAddress } from '../../domain/facts/contracts/mail-addresses.ts';
import { Refusal } from '../../domain/values/errors.ts';
import { joined, say } from '../../domain/values/messages/message.ts';
import { instantText } from '../../domain/values/time/local-time.ts';
import { sha256 } from '../platform/hash.ts';
import type { Mail } from '../platform/mail/compose.ts';
import { send } from '../platform/mail/transports.ts';
import type { Scope } from '../platform/scope.ts';
import type { Notification, Recipient } from './items.ts';

export const hasGone = ({ status }: Pick<Notification, 'status'>) =>
  status === 'sent' || status === 'withheld';

export const reasonOf = (error: unknown) =>
  error instanceof Refusal
    ? error.reason
    : say('notification.notTaken', {
        cause: String(error instanceof Error ? error.message : error).slice(0, 300),
      });

const copyId = (id: string, to: string) => `${id}-${sha256(to.toLowerCase()).slice(0, 8)}`;

/** Of every mail that it may have gone out as. */
export const mailIdsOf = ({ id, recipients = [] }: Notification) => [
  id,
  ...recipients.map(({ to }) => copyId(id, to)),
];

/** With the status that the whole has, on each recipient who is yet to get it. */
export const withStatus = (notification: Notification, status: 'due' | 'failed'): Notification => ({
  ...notification,
  status,
  recipients: notification.recipients?.map((one) => (hasGone(one) ? one : { ...one, status })),
});

/** A mail for each address that has not had one, so that one refusal neither holds up nor repeats the others'. */
export async function mailEach(
  scope: Scope,
  { id, recipients = [] }: Notification,
  addresses: string[],
  mailTo: (id: string, address: string) => Promise<Mail>,
): Promise<Pick<Notification, 'status' | 'recipients' | 'lastError'>> {
  if (addresses.length === 1 && recipients.length === 0)
    return { status: await send(scope, await mailTo(id, addresses[0]!)) };
  const tryOne = async (to: string, at: number): Promise<Recipient> => {
    try {
      const status = await send(scope, await mailTo(at === 0 ? id : copyId(id, to), to));
      return { to, status, sentAt: instantText(scope.now) };
    } catch (error) {
      return { to, status: 'due', lastError: reasonOf(error) };
    }
  };
  const earlier = (to: string) => recipients.find((one) => isSameAddress(one.to, to));
  const present = await Promise.all(addresses.map(async (to, at) => earlier(to) ?? tryOne(to, at)));
  const refused = present.filter((one) => !hasGone(one));
  const refusals = refused.map(({ to, lastError = '' }) => joined([to, lastError], ': '));
  return {
    status: (refused[0] ?? present[0]!).status,
    recipients: [...new Set([...present, ...recipients])],
    lastError:
      refused.length > 0
        ? say('notification.notTakenByAll', { refusals: joined(refusals, '; ') })
        : undefined,
  };
}
