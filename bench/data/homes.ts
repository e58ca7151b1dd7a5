import { eicCheckCharacter, referenceNumberOf } from '../../domain/values/identifiers.ts';

export const PACK = 'elektrilevi';
export const PACKAGE = 'vork-2';
export const SUBSTATION = 'main';

/** A code whose check character would be a hyphen is not issued, so another stem is tried. */
function eicOf(number: number): string {
  const stems = ['A', 'B'].map((letter) => `38ZBENCH${letter}${String(number).padStart(6, '0')}`);
  return stems.map((stem) => stem + eicCheckCharacter(stem)).find((code) => !code.endsWith('-'))!;
}

/** A customer with a quarter-hour meter on the day and night tariff. */
export function homeOf(number: number) {
  const [id, eic] = [String(100_000 + number), eicOf(number)];
  const address = { street: `Kadaka tee ${number + 1}`, city: 'Näidisküla', postcode: '00000' };
  return {
    id,
    eic,
    customer: {
      kind: 'person',
      name: `Mari Näidis ${number + 1}`,
      code: '48001010005',
      email: `mari${number + 1}@example.com`,
      address,
      language: 'et',
      referenceNumber: referenceNumberOf(id),
    },
    connection: {
      commodity: 'electricity',
      metering: 'interval',
      address,
      fuseA: 25,
      substation: SUBSTATION,
    },
    contract: { customerId: id, meteringPointEic: eic, package: PACKAGE, firstDay: '2026-01-01' },
  } as const;
}
export type Home = ReturnType<typeof homeOf>;
