import { addressesIn, hasAddress } from '../../facts/contracts/mail-addresses.ts';
import { decimal } from '../../values/money.ts';
import { valueAt } from './bodies.ts';
import { amount } from './cells.ts';
import { columnOf } from './columns.ts';
import { shown } from './drafts.ts';
import type { MovedRecord } from './records.ts';

/** A data migration only adds. Where a record exists, each cell that the file fills must agree with its latest facts. */
export function differences({ part, id, body, stated }: MovedRecord, recorded: object) {
  const facts = 'history' in recorded ? (recorded.history as object[]).at(-1) : recorded;
  return stated.flatMap((field) => {
    const [given, known] = [valueAt(body, field), valueAt(facts, field)];
    const isSameAmount =
      columnOf(part, field)?.read === amount &&
      typeof known === 'string' &&
      decimal(known).equals(given as string);
    if (part === 'customer' && field === 'email') {
      const lacking = addressesIn(given as string).find((one) => !hasAddress(recorded, one));
      return lacking
        ? [{ field, detail: `customer ${id} is already recorded without ${shown(lacking)}` }]
        : [];
    }
    if (given === known || isSameAmount || (given === false && known === undefined)) return [];
    return [{ field, detail: `${part} ${id} is already recorded with ${shown(known)}, not ${shown(given)}` }];
  });
}
