import * as z from 'zod';
import { address, commodity, email, line, translated } from '../../values/fields.ts';
import { dated, slug } from './common.ts';
import {
  energyBill,
  gasDay,
  holiday,
  netting,
  noticePeriod,
  retention,
  standardProfile,
  stateFee,
  storage,
  unlawfulUse,
  vat,
} from './law.ts';
import { collectionCosts, disconnectionRules, ledgerAccounts } from './money.ts';
import { priceList } from './prices.ts';
import { gasOutageRules, outageRules } from './quality.ts';
import { brokenReferences } from './references.ts';
import { terms } from './terms.ts';
import { zoneScheme } from './zones.ts';

const PACK_FORMAT = 1;

/** The operator as its invoices name it. */
export const company = z.strictObject({
  name: line(200),
  code: line(20),
  vatNumber: line(20),
  address,
  email,
  phone: line(30).optional(),
});
export type Company = z.infer<typeof company>;

const sections = z.strictObject({
  format: z.literal(PACK_FORMAT),
  name: line(100),
  commodities: z.array(commodity).min(1),
  sandboxCompany: company,

  holidays: z.array(holiday),
  vat,
  stateFees: z.record(slug, stateFee).describe("By their lines' codes"),
  netting: netting.optional(),
  storage: storage.optional(),
  gasDay: gasDay.optional(),
  standardProfiles: z.partialRecord(commodity, standardProfile).optional(),
  noticePeriods: z.partialRecord(commodity, noticePeriod).optional(),
  energyBill: energyBill.optional(),
  disconnection: z.partialRecord(commodity, disconnectionRules).optional(),
  unlawfulUse: z.partialRecord(commodity, unlawfulUse).optional(),
  collectionCosts: collectionCosts.optional(),
  ledgerAccounts: ledgerAccounts.optional(),
  retention: dated(retention).optional(),
  outageRules: dated(outageRules),
  gasOutageRules: dated(gasOutageRules).optional(),

  terms,
  zoneNames: z.record(slug, translated),
  zones: z.record(slug, zoneScheme).default({}),
  priceLists: dated(priceList),
});

/** All that Jaotus knows of an operator and of the law, with what the pack extends merged in. */
export type Pack = z.infer<typeof sections>;

export const packSchema = sections.superRefine((pack, context) => {
  for (const { path, detail } of brokenReferences(pack))
    context.addIssue({ code: 'custom', path, message: JSON.stringify(detail) });
});
