import * as z from 'zod';
import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn } from '../../terms/rates.ts';
import { Conflict, invalidField, quoted } from '../../values/errors.ts';
import { confidence, day, decimalText, eic, id, line } from '../../values/fields.ts';
import { labelOf } from '../../values/messages/labels.ts';
import { named, say } from '../../values/messages/message.ts';
import type { Day } from '../../values/time/days.ts';
import { addDays, earlier } from '../../values/time/days.ts';
import type { OpenPeriod } from '../../values/time/periods.ts';
import { inForce, overlaps } from '../../values/time/periods.ts';
import type { Connection } from './metering-point.ts';
import { packageName, whyUnfit } from './packages.ts';

const days = z.int().min(0).max(365).optional();

const packageChange = z.strictObject({
  package: id,
  firstDay: day,
  forced: z.boolean().optional().describe("The operator's doing, which does not use up a free change"),
  fee: z.strictObject({ eur: decimalText, clause: line(60), confidence }).optional(),
});
export type PackageChange = z.infer<typeof packageChange>;

const plainEnding = z.strictObject({
  reason: z.enum([
    'notice',
    'agreement',
    'operator',
    'non-renewal',
    'withdrawal',
    'move',
    'succession',
    'no-heir',
  ]),
  givenOn: day,
  lastDay: day.optional().describe('Absent if the contract ended before it began'),
  formerLastDay: day.optional(),
  note: line(500).optional(),
});

const ending = plainEnding.extend({
  mendBy: day.optional().describe('The operator takes its notice back if the breach is mended by this day'),
  noticeId: id.optional().describe('Of the notice of a breach, until that has gone out'),
  otherwise: plainEnding.optional().describe('What ends the contract if that notice is taken back'),
});
export type Ending = z.infer<typeof ending>;

export const dataConsent = z.strictObject({
  sellerEic: eic,
  givenOn: day,
  lastDay: day.optional().describe('Through this day the seller may ask. Without it, until it is withdrawn.'),
});

export const contractFields = z.strictObject({
  customerId: id,
  meteringPointEic: eic,
  package: id.describe('One of the price list in force on `firstDay`'),
  firstDay: day.optional().describe('Without it, the terms give the day from `signedOn`'),
  lastDay: day.optional().describe('A settled end'),
  signedOn: day.optional(),
  distance: z
    .boolean()
    .optional()
    .describe('Made at a distance or off the premises, so it can be withdrawn from'),
  fixedTerm: z.strictObject({ lastDay: day, renewsForMonths: z.int().min(1).max(600) }).optional(),
  temporaryUntil: day.optional().describe('Through this day the connection is in temporary use'),
  exportKw: decimalText.optional().describe('The export that the contract allows; none if not given'),
  nanoGeneration: z
    .strictObject({
      meterChangePaidOn: day.optional(),
      kw: decimalText.optional().describe('Of its plants; the most allowed if not given'),
    })
    .optional(),
  storageCondition: z
    .enum(['own-meter', 'no-generation'])
    .optional()
    .describe('Why all that the point gives to the grid is known to be stored energy'),
  heatedHome: z.boolean().optional().describe("A person's permanent home that needs this supply for heat"),
  holderDiedOn: day.optional().describe('The customer has died, and no heir has taken the contract over'),
  lateInterestPercentPerDay: decimalText.optional().describe("Overrides the pack's rate"),
  ownTerms: z
    .strictObject({ dueDays: days, noticeDays: days, changeNoticeDays: days, renewalNoticeDays: days })
    .optional()
    .describe("These override the pack's"),
  packageChanges: z.array(packageChange).max(500).optional().describe('Kept as they are if not given'),
  ending: ending.optional().describe('Kept as it is if not given'),
  dataConsents: z.array(dataConsent).max(100).optional().describe('They are changed only by their own route'),
  continuesFrom: day.optional().describe('For an heir: the day on which the inherited contract began'),
});
type ContractFields = z.infer<typeof contractFields>;
export const contractSchema = contractFields.extend({ id, firstDay: day });
export type Contract = z.infer<typeof contractSchema>;

export const isVoid = (contract: Contract) => contract.ending !== undefined && !contract.ending.lastDay;

/** What has happened in a contract's life outlasts a repeat of the PUT that made it. */
export function contractOf(
  fields: ContractFields & { id: string },
  before: Contract | undefined,
  pack: Pack,
): Contract {
  const { packageChanges = before?.packageChanges, ending: end = before?.ending } = fields;
  const contract = {
    ...fields,
    firstDay: fields.firstDay ?? firstDayBySigning(fields.signedOn, pack),
    lastDay: end?.lastDay ? earlier(end.lastDay, fields.lastDay) : fields.lastDay,
    packageChanges: packageChanges?.toSorted((one, other) => one.firstDay.localeCompare(other.firstDay)),
    ending: end,
    continuesFrom: fields.continuesFrom ?? before?.continuesFrom,
    // A consent is its giver's, and does not follow a contract that is corrected to another customer.
    dataConsents: before?.customerId === fields.customerId ? before.dataConsents : undefined,
  };
  const { firstDay, lastDay, temporaryUntil, fixedTerm, continuesFrom, holderDiedOn } = contract;
  const termEnd = continuesFrom ? undefined : fixedTerm?.lastDay;
  for (const [field, last] of Object.entries({
    lastDay,
    temporaryUntil,
    holderDiedOn,
    'fixedTerm.lastDay': termEnd,
  })) {
    if (last && last < firstDay) throw invalidField(field, say('input.beforeFirstDay'));
  }
  return contract;
}

function firstDayBySigning(signedOn: Day | undefined, pack: Pack): Day {
  const rule = signedOn && termsOn(pack, signedOn).start;
  if (rule) return addDays(signedOn, rule.daysAfterSigning);
  throw invalidField('firstDay', signedOn ? say('contract.firstDayNotInTerms') : say('input.required'));
}

/** The package that was last chosen by this day, and the day that it was chosen from. */
export function choiceOn(contract: Contract, when: Day): { package: string; firstDay: Day } {
  return contract.packageChanges?.findLast(({ firstDay }) => firstDay <= when) ?? contract;
}

/** A choice older than every price list is of the first. With no connection, any package of the list will do. */
export function checkPackage(
  chosen: { package: string; firstDay: Day },
  connection: Connection | undefined,
  pack: Pack,
) {
  const list = inForce(pack.priceLists, chosen.firstDay) ?? pack.priceLists[0]!;
  if (!Object.hasOwn(list.packages, chosen.package)) {
    // One parameter for them all, as a sheet may have this fault on thousands of rows.
    const names = Object.values(list.packages).map(({ name }) => name);
    const known = named(Object.keys(list.packages).join(', '), names.join(', '));
    const detail = say('package.notOffered', {
      package: named(quoted(chosen.package), quoted(packageName(pack, chosen.package))),
      from: list.from,
      known,
    });
    throw invalidField('package', detail);
  }
  const reason = connection && whyUnfit(list.packages[chosen.package]!, connection);
  if (reason) throw invalidField('package', say('package.doesNotFit', { reason }));
}

type Claim = OpenPeriod & { id: string; meteringPointEic: string };

/** A point has one contract, and one supply, at a time. */
export function checkNoOverlap(
  claim: OpenPeriod,
  others: readonly Claim[],
  kind: 'contract' | 'supply' = 'contract',
): void {
  const rival = others.find((other) => overlaps(claim, other));
  if (!rival) return;
  const { id: rivalId, meteringPointEic, firstDay, lastDay } = rival;
  const runs = lastDay ? say('days.fromTo', { firstDay, lastDay }) : say('days.withNoEnd', { firstDay });
  const code = kind === 'contract' ? 'contract.overlaps' : 'supply.overlaps';
  const detail = say(code, { id: rivalId, eic: meteringPointEic, days: runs });
  const field = [labelOf('firstDay'), labelOf('lastDay')];
  throw new Conflict(say('input.atField', { field, detail }), [{ field: 'firstDay', detail }]);
}
