import { addressesIn, hasAddress } from '../../facts/contracts/mail-addresses.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { quoted } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { decimal } from '../../values/money.ts';
import { valueAt } from './bodies.ts';
import { amount } from './cells.ts';
import { columnOf } from './columns.ts';
import type { MovedRecord } from './records.ts';
import { about, shown } from './shown.ts';

/** A data migration only adds. Where a record exists, each cell that the file fills must agree with its latest facts. */
export function differences({ part, id, body, stated }: MovedRecord, recorded: object, pack: Pack) {
  const facts = 'history' in recorded ? (recorded.history as object[]).at(-1) : recorded;
  return stated.flatMap((field) => {
    const [given, known] = [valueAt(body, field), valueAt(facts, field)];
    const isSameAmount =
      columnOf(part, field)?.read === amount &&
      typeof known === 'string' &&
      decimal(known).equals(given as string);
    if (part === 'customer' && field === 'email') {
      const lacking = addressesIn(given as string).find((one) => !hasAddress(recorded, one));
      if (!lacking) return [];
      return {
        field,
        detail: say('customerSheet.addressNotRecorded', { ...about(part, id), address: quoted(lacking) }),
      };
    }
    if (given === known || isSameAmount || (given === false && known === undefined)) return [];
    const values = { known: shown(part, field, known, pack), given: shown(part, field, given, pack) };
    return { field, detail: say('customerSheet.differsFromRecorded', { ...about(part, id), ...values }) };
  });
}
