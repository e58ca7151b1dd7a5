import * as z from 'zod';
import type { ConnectionRequest } from '../../facts/contracts/connection-request.ts';
import { day } from '../../values/fields.ts';
import type { Day } from '../../values/time/days.ts';
import { dayAt } from '../../values/time/local-time.ts';
import { hubTime } from './agreement.ts';

const ID_START = 'hub-';
const MAX_REASON_LENGTH = 500;
const FINAL_STATES = new Set(['CONNECTED', 'DISCONNECTED', 'REFUSED', 'CANCELLED']);
const KINDS = { CONNECT: 'reconnect', DISCONNECT: 'disconnect' } as const;

const code = z.string().regex(/^[\w-]{16}$/);

const step = z.object({
  reason: z.string().nullish(),
  comment: z.string().nullish(),
  preferredDate: z.union([day, hubTime]).nullish(),
});

export const hubRequest = z.object({
  id: z.int().min(0),
  meterEic: code,
  senderEic: code,
  createdTime: hubTime,
  latestMessage: step.extend({ connectionState: z.string() }),
});
export type HubRequest = z.infer<typeof hubRequest>;

export const hubHistory = z.object({
  connectionStateMessageHistory: z.array(step.extend({ state: z.string() })),
});

export const isOver = ({ latestMessage }: HubRequest) => FINAL_STATES.has(latestMessage.connectionState);
export const isOpening = (state: string): state is keyof typeof KINDS => Object.hasOwn(KINDS, state);

/** What the seller asked for, from the message that opened the request. */
export function reportOf(request: HubRequest, state: keyof typeof KINDS, opening: z.infer<typeof step>) {
  const words = [opening.reason, opening.comment].filter(Boolean).join(': ');
  return {
    id: `${ID_START}${request.id}`,
    meteringPointEic: request.meterEic,
    sellerEic: request.senderEic,
    kind: KINDS[state],
    preferredDay: opening.preferredDate ? dayAt(Date.parse(opening.preferredDate)) : undefined,
    reason: words.replace(/[\s\p{C}]+/gu, ' ').slice(0, MAX_REASON_LENGTH) || undefined,
  };
}

/** Undefined while there is nothing to tell: the request came another way, has no answer yet, or is withdrawn. */
export function answerOf(request: ConnectionRequest) {
  const { source, status, kind, contractId, refusal, plannedDay } = request;
  if (source !== 'datahub') return undefined;
  if (status === 'accepted') return { state: 'PLANNED', estimatedDate: plannedDay };
  if (status === 'done') return { state: kind === 'disconnect' ? 'DISCONNECTED' : 'CONNECTED' };
  if (status !== 'refused') return undefined;
  return { state: 'REFUSED', reason: contractId ? 'CANCELLED_ORDER' : 'NO_AGREEMENT', comment: refusal };
}

export function answerBody(request: ConnectionRequest, operatorEic: string, today: Day) {
  const answer = answerOf(request);
  return (
    answer && {
      connectionStateHeaderId: Number(request.id.slice(ID_START.length)),
      participant: operatorEic,
      ...answer,
      // The hub refuses a day that has passed.
      estimatedDate: (answer.estimatedDate ?? '') >= today ? answer.estimatedDate : undefined,
    }
  );
}
