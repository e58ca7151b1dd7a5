import * as z from 'zod';
import type { Building } from '../../facts/contracts/building.ts';
import type { Contract } from '../../facts/contracts/contract.ts';
import { isVoid } from '../../facts/contracts/contract.ts';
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
    detail: z.string(),
  })
  .meta({ id: 'ErasureObstacle' });
export type Obstacle = z.infer<typeof obstacle>;

/** In the order in which they are shown. */
const WORDS: Record<Obstacle['cause'], (subject: string) => string> = {
  contract: (id) => `contract ${id} has not ended`,
  building: (id) => `they represent building ${id}`,
  balance: (sum) => `their balance is ${sum} €`,
  complaint: (id) => `complaint or dispute ${id} has not been answered`,
  deposit: (id) => `deposit ${id} is held`,
  refund: (id) => `refund ${id} has not been paid`,
  'connection-request': (id) => `a seller's request ${id} is open`,
  referral: (id) => `debt referral ${id} is open`,
  unbilled: (month) => `something is still to be billed, at the earliest for ${month}`,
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
