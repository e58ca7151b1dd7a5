import type { Pack } from '../../terms/pack/pack.ts';
import { plainLetters } from '../tables/table.ts';
import type { Draft, DraftRow } from './drafts.ts';
import type { Values } from './rows.ts';

const addressIn = (values: Values) =>
  Object.entries(values).filter(([field]) => field.startsWith('address.'));

export const profileKinds = ({ commodities, standardProfiles }: Pack) =>
  commodities.flatMap((carried) => Object.entries(standardProfiles?.[carried]?.kinds ?? {}));

/** Turns a field's name or id, however it is typed, into the id. An id wins over another's name. */
function namedBy(field: string, choices: (readonly [id: string, ...names: string[]])[]) {
  const ids = new Map([
    ...choices.flatMap(([id, ...names]) => names.map((name) => [plainLetters(name), id] as const)),
    ...choices.map(([id]) => [plainLetters(id), id] as const),
  ]);
  return (values: Values): Values => {
    const typed = values[field];
    return typeof typed === 'string' ? { ...values, [field]: ids.get(plainLetters(typed)) ?? typed } : values;
  };
}

/** Fills the cells that a clerk may leave blank, and turns the name of a package or a profile into its id. */
export function completer(pack: Pack, rows: DraftRow[]): (draft: Draft) => Values {
  const withPackageId = namedBy(
    'package',
    pack.priceLists.flatMap((list) =>
      Object.entries(list.packages).map(([id, { name }]) => [id, name] as const),
    ),
  );
  const withProfileId = namedBy(
    'profile',
    profileKinds(pack).map(([id, { name }]) => [id, ...Object.values(name)] as const),
  );
  const customerAt = new Map(
    rows.flatMap(({ drafts }) => (drafts.customer ? [[drafts.point, drafts.customer]] : [])),
  );
  const commodity = pack.commodities.length === 1 ? pack.commodities[0] : undefined;

  return (draft) => {
    const { part, values } = draft;
    if (part === 'customer') return { kind: kindOf(values.code), ...values };
    if (part === 'seller') return { jointInvoice: false, ...values };
    if (part === 'point') {
      const home = addressIn(values).length > 0 ? [] : addressIn(customerAt.get(draft)?.values ?? {});
      return { commodity, ...Object.fromEntries(home), ...withProfileId(values) };
    }
    return withPackageId(values);
  };
}

/** A registry code that starts with 8 is a non-profit's, which may or may not be an apartment association. */
function kindOf(code: unknown): string | undefined {
  if (typeof code !== 'string' || code.length > 9) return 'person';
  return code.startsWith('8') ? undefined : 'company';
}
