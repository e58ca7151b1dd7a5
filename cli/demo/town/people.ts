import { stdnum } from 'stdnum';
import { eicCheckCharacter, referenceNumberOf } from '../../../domain/values/identifiers.ts';
import type { Language } from '../../../domain/values/messages/languages.ts';

// Everyone here is made up. Personal codes have the serial number 000, and mail goes to example.com.

interface Resident {
  name: string;
  street: string;
  feeder: 'Aleviku' | 'Ranna' | 'Metsa';
  package: string;
  fuseA: number;
  /** Its use, over that of the demo's home with a heat pump. */
  size: number;
  isCompany?: boolean;
  /** The seller pays its network invoices. */
  isJoint?: boolean;
  pays?: 'late' | 'stopped';
  facts?: { language?: Language; delivery?: 'paper' };
}

const home = (
  name: string,
  street: string,
  feeder: Resident['feeder'],
  number: number,
  size: number,
  more?: Partial<Resident>,
): Resident => ({
  name,
  street,
  feeder,
  package: `vork-${number}`,
  fuseA: size > 0.7 ? 25 : 16,
  size,
  ...more,
});

const RESIDENTS: Resident[] = [
  home('Mari Kadakas', 'Kooli 2', 'Aleviku', 5, 1),
  home('Jüri Pihlakas', 'Kooli 4', 'Aleviku', 1, 0.2, { facts: { delivery: 'paper' } }),
  home('Liis Õunapuu', 'Kooli 7', 'Aleviku', 2, 0.45, { isJoint: true }),
  home('Andres Vaher', 'Vahtra talu', 'Metsa', 4, 0.9, { pays: 'late' }),
  home('Emma Birch', 'Pargi 3', 'Aleviku', 2, 0.5, { facts: { language: 'en' } }),
  home('Näidisküla Pood OÜ', 'Turu 1', 'Aleviku', 4, 3.2, { isCompany: true, fuseA: 50 }),
  home('Kadri Lepik', 'Ranna tee 5', 'Ranna', 2, 0.6),
  home('Toomas Haab', 'Ranna tee 9', 'Ranna', 4, 1.1, { pays: 'stopped' }),
  home('Olga Jalakas', 'Ranna tee 12', 'Ranna', 1, 0.25, { facts: { language: 'ru' } }),
  home('Peeter Pärn', 'Kalda 2', 'Ranna', 5, 1.3, { isJoint: true }),
  home('Tiina Toomingas', 'Männiku talu', 'Metsa', 4, 1.2),
  home('Rein Saar', 'Kuusiku talu', 'Metsa', 2, 0.55),
  home('Helmi Paju', 'Oja talu', 'Metsa', 1, 0.3),
  home('Näidise Puit OÜ', 'Saeveski tee 1', 'Metsa', 4, 4.5, { isCompany: true, fuseA: 63 }),
];

const withCheckDigit = (kind: 'ik' | 'registrikood', stem: string) =>
  Array.from({ length: 10 }, (_, digit) => `${stem}${digit}`).find(
    (code) => stdnum.EE![kind]!.validate(code).isValid,
  )!;

function eicOf(stem: string): string {
  const check = eicCheckCharacter(stem);
  return check === '-' ? eicOf(stem.replace('-', '0')) : stem + check;
}

const mailOf = (name: string) =>
  `${name
    .normalize('NFD')
    .replaceAll(/[^\w ]/g, '')
    .toLowerCase()
    .split(' ', 2)
    .join('.')}@example.com`;

export const PEOPLE = RESIDENTS.map((resident, index) => {
  const id = String(1001 + index);
  return {
    ...resident,
    id,
    code: resident.isCompany
      ? withCheckDigit('registrikood', `19999${id.slice(2)}`)
      : withCheckDigit('ik', `${4 - (index % 2)}${60 + index}0101000`),
    email: mailOf(resident.name),
    address: { street: resident.street, city: 'Näidisküla', postcode: '00000' },
    referenceNumber: referenceNumberOf(`20${id}`),
    eic: eicOf(`38ZNAIDIS-0${id}`),
  };
});
export type Person = (typeof PEOPLE)[number];

export const SELLER = {
  eic: eicOf('38XNAIDIS-00001'),
  facts: {
    name: 'Näidisenergia AS',
    code: withCheckDigit('registrikood', '1999950'),
    email: 'arved@example.com',
    address: { street: 'Sadama 1', city: 'Näidislinn', postcode: '00000' },
    jointInvoice: true,
  },
};

export const USERS = {
  admin: { name: 'Kati Näidis', email: 'kati@example.com', role: 'admin' },
  seller: { name: 'Martin Müüja', email: 'martin@example.com', role: 'seller', sellerEic: SELLER.eic },
  regulator: { name: 'Anu Amet', email: 'anu@example.com', role: 'regulator' },
};
