import * as z from 'zod';
import type { Building } from '../../facts/contracts/building.ts';
import type { Contract } from '../../facts/contracts/contract.ts';
import { isVoid } from '../../facts/contracts/contract.ts';
import type { Message } from '../../values/messages/message.ts';
import { say, wording } from '../../values/messages/message.ts';
import type { Day } from '../../values/time/days.ts';

export const obstacle = z
  .object({
    cause: z.enum([
      'contract',
      'building',
      'balance',
      'unbilled',
      'complaint',
      'deposit',
      'refund',
      'connection-request',
      'referral',
    ]),
    subject: z.string().describe("The record's id, the balance in euros, or the month that is to be billed"),
    detail: wording,
  })
  .meta({ id: 'ErasureObstacle' });
export type Obstacle = z.infer<typeof obstacle>;

/** In the order in which they are shown. */
const WORDS: Record<Obstacle['cause'], (subject: string) => Message> = {
  contract: (id) => say('erasure.contractRuns', { id }),
  building: (id) => say('erasure.representsBuilding', { id }),
  balance: (sum) => say('erasure.hasBalance', { sum }),
  complaint: (id) => say('erasure.complaintOpen', { id }),
  deposit: (id) => say('erasure.depositHeld', { id }),
  refund: (id) => say('erasure.refundUnpaid', { id }),
  'connection-request': (id) => say('erasure.requestOpen', { id }),
  referral: (id) => say('erasure.referralOpen', { id }),
  unbilled: (month) => say('erasure.unbilled', { month }),
};

export const obstacles = (cause: Obstacle['cause'], subjects: readonly string[]): Obstacle[] =>
  subjects.map((subject) => ({ cause, subject, detail: WORDS[cause](subject) }));

export const inOrder = (all: readonly Obstacle[]) =>
  Object.keys(WORDS).flatMap((cause) => all.filter((one) => one.cause === cause));

export const isUnended = (contract: Contract, today: Day) =>
  !isVoid(contract) && (contract.lastDay ?? today) >= today;

export const stillRepresents = (customerId: string, { history }: Building, today: Day) =>
  history.some(
    ({ representativeId }, index) =>
      representativeId === customerId && (history[index + 1]?.validFrom ?? '~') > today,
  );
