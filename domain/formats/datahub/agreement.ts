import * as z from 'zod';
import type { Contract } from '../../facts/contracts/contract.ts';
import type { Commodity } from '../../values/fields.ts';
import { instant } from '../../values/fields.ts';
import { HOUR_MS } from '../../values/time/days.ts';
import { dayAt, isInKnownYears } from '../../values/time/local-time.ts';
import { covers } from '../../values/time/periods.ts';
import { COMMODITY_TYPES, endText, startText } from './feed.ts';

/** The hub leaves out seconds that are zero. */
export const hubTime = z
  .string()
  .overwrite((text) => text.replace(/(T\d\d:\d\d)(?=[Z+-])/, '$1:00'))
  .pipe(instant)
  .refine((text) => isInKnownYears(Date.parse(text)));

export const hubId = z.union([z.string().regex(/^[\w-]{1,50}$/), z.int().transform(String)]);

/** Codes become parts of the table's keys. */
const code = z
  .string()
  .regex(/^[\w.-]{0,100}$/)
  .nullish();

export const hubAgreement = z
  .object({
    id: hubId.nullish(),
    agreementId: z.string().nullish(),
    agreementType: z.string(),
    meterEic: code,
    meteringPointEic: code,
    serviceProviderEic: code,
    customerEic: code,
    validFrom: hubTime,
    validTo: hubTime.nullish(),
  })
  .transform(({ meterEic, meteringPointEic, validFrom, validTo, ...rest }) => ({
    ...rest,
    eic: meteringPointEic ?? meterEic,
    firstDay: dayAt(Date.parse(validFrom)),
    // A gas agreement may end in the morning, with its last gas day.
    lastDay: validTo ? dayAt(Date.parse(validTo) - 12 * HOUR_MS) : undefined,
  }));
export type HubAgreement = z.infer<typeof hubAgreement>;

export function agreementBody(
  contract: Contract,
  parties: { operatorEic: string; customerEic: string; commodity: Commodity },
) {
  return {
    agreementId: contract.id,
    agreementType: 'GRID',
    commodityType: COMMODITY_TYPES[parties.commodity],
    meterEic: contract.meteringPointEic,
    serviceProviderEic: parties.operatorEic,
    customerEic: parties.customerEic,
    validFrom: startText(contract.firstDay),
    validTo: contract.lastDay && endText(contract.lastDay),
  };
}

/**
 * Whether the hub's agreement can stand for the contract, as only its end can be changed. One that was there before
 * us may have begun earlier than the contract that was moved in.
 */
export function standsFor(held: HubAgreement, contract: Contract, customerEic: string): boolean {
  const isSameParty = held.eic === contract.meteringPointEic && held.customerEic === customerEic;
  const isOurs = held.agreementId === contract.id;
  return isSameParty && (isOurs ? held.firstDay === contract.firstDay : covers(held, contract.firstDay));
}
