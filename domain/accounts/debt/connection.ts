import * as z from 'zod';
import { connectionRequestView } from '../../facts/contracts/connection-request.ts';
import type { Contract } from '../../facts/contracts/contract.ts';
import type { SuppliedPoint } from '../../facts/contracts/supply.ts';
import { suppliesAt, supplyOn } from '../../facts/contracts/supply.ts';
import { day as dayField } from '../../values/fields.ts';
import type { Day } from '../../values/time/days.ts';
import { earlier } from '../../values/time/days.ts';
import { covers } from '../../values/time/periods.ts';
import type { Case } from './case.ts';
import { caseView, isOff } from './case.ts';

const sellerCut = connectionRequestView
  .pick({ sellerEic: true, contractId: true, ground: true })
  .extend({ cutOn: dayField, reconnectedOn: dayField.optional() });
export type SellerCut = z.infer<typeof sellerCut>;

export const pointConnection = z.object({
  /** As the last step left it, and that step's day. */
  state: z.enum(['cut', 'limited', 'connected']),
  day: dayField,
  /** Counts the changes, the operator's own and the sellers'. */
  sequence: z.int(),
  sellerCuts: z.array(sellerCut),
});
export type Connection = z.infer<typeof pointConnection>;
export type State = Connection['state'];

/** A seller's cut holds until it is undone, or that seller no longer supplies that customer. */
export function sellerHolding(
  connection: Connection | undefined,
  point: SuppliedPoint,
  contract: Contract,
  day: Day,
): string | undefined {
  if (!covers(contract, day)) return undefined;
  const sellerEic = supplyOn(suppliesAt(point), day)?.sellerEic;
  return unendedCuts(connection, contract.id).find((cut) => cut.sellerEic === sellerEic)?.sellerEic;
}

export const unendedCuts = (connection: Connection | undefined, contractId: string) =>
  connection?.sellerCuts.filter((cut) => cut.contractId === contractId && !cut.reconnectedOn) ?? [];

export const connectionView = z
  .object({
    state: pointConnection.shape.state,
    since: dayField.optional(),
    own: caseView
      .optional()
      .describe("The case of the operator's own cut or limit, which may be an earlier customer's"),
    seller: sellerCut.optional().describe('A cut that a seller asked for'),
    keptCutFor: z.string().optional().describe('That seller, while only it can ask for the reconnection'),
  })
  .meta({ id: 'PointConnection' });
export type Standing = z.infer<typeof connectionView>;

/** Whether a point has supply, from the cases of all its contracts. A cut stands until a reconnection, whoever moves in. */
export function standingOf(connection: Connection | undefined, cases: readonly Case[]): Standing {
  if (connection?.state === 'connected') return { state: 'connected' };
  const own = cases
    .filter(({ status }) => isOff(status))
    .toSorted((one, other) => one.cutOn!.localeCompare(other.cutOn!))
    .at(-1);
  const seller = connection?.sellerCuts.find(({ reconnectedOn }) => !reconnectedOn);
  const ownCutOn = own?.status === 'cut' ? own.cutOn : undefined;
  if (seller) return { state: 'cut', since: earlier(seller.cutOn, ownCutOn), own, seller };
  if (!own) return { state: 'connected' };
  return { state: ownCutOn ? 'cut' : 'limited', since: own.cutOn, own };
}

/** The contract under which the standing cut or limit was made. */
export const cutUnder = ({ own, seller }: Standing) => own?.id ?? seller?.contractId;

/** Any state but `cut` ends the sellers' cuts that were made by that day. */
export function switched(
  before: Connection | undefined,
  state: State,
  day: Day,
  added?: SellerCut,
): Connection {
  const sellerCuts = [...(before?.sellerCuts ?? []), ...(added ? [added] : [])].map((cut) =>
    state !== 'cut' && !cut.reconnectedOn && cut.cutOn <= day ? { ...cut, reconnectedOn: day } : cut,
  );
  return { state, day, sequence: (before?.sequence ?? 0) + 1, sellerCuts };
}
