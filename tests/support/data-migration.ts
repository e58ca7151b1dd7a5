import { stdnum } from 'stdnum';
import { eicOf } from './fixtures.ts';

/** Customer N's row, with a point and a contract. A heading given as undefined is left out. */
export const home = (number, more = {}) => ({
  'Kliendi number': `c${number}`,
  'Kliendi nimi': 'Šarlote Õun',
  'Isiku- või registrikood': '48001010005',
  'E-post': 'oun@example.com',
  'Kliendi aadress': 'Proovi tee 2',
  'Kliendi asula': 'Näidisküla',
  'Kliendi sihtnumber': '00000',
  'Mõõtepunkti EIC': eicOf(number),
  Mõõtmisviis: 'kaugloetav',
  'Peakaitse (A)': '25',
  'Lepingu number': `k${number}`,
  Pakett: 'Võrk 1',
  'Lepingu algus': '1.01.2025',
  ...more,
});

export const homes = (count, more = {}) => Array.from({ length: count }, (_, index) => home(index + 1, more));

export function sheet(rows) {
  const headings = [...new Set(rows.flatMap(Object.keys))];
  const lines = [headings, ...rows.map((row) => headings.map((heading) => row[heading] ?? ''))];
  return lines.map((cells) => cells.join(';')).join('\r\n');
}

export async function moveIn(tenant, file) {
  const { id } = await tenant.post('/moving-in', file);
  return tenant.get(`/moving-in/${id}`);
}

/** A valid one, different for each number under 1000. */
export const personalCodeOf = (number) =>
  Array.from({ length: 10 }, (_, check) => `3750101${String(number).padStart(3, '0')}${check}`).find(
    (code) => stdnum.EE.ik.validate(code).isValid,
  );
