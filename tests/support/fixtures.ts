import { eicCheckCharacter } from '../../domain/values/identifiers.ts';
import { addMonths } from '../../domain/values/time/days.ts';
import { startOfDay } from '../../domain/values/time/local-time.ts';

export const IBAN = 'EE382200221020145685';
export const ADDRESS = { street: 'Proovi tee 2', city: 'Näidisküla', postcode: '00000' };
export const PERSON = {
  kind: 'person',
  name: 'Šarlote Õun',
  code: '48001010005',
  email: 'oun@example.com',
  address: ADDRESS,
};
export const COMPANY = {
  name: 'Proovivõrk AS',
  code: '19999992',
  vatNumber: 'EE109999999',
  address: ADDRESS,
  email: 'arved@example.com',
};
export const POINT = { commodity: 'electricity', metering: 'interval', address: ADDRESS, fuseA: 25 };

export const GAS_POINT = { commodity: 'gas', metering: 'register', fuseA: undefined, compensation: 'full' };
export const SELLER = { name: 'Proovimüüja AS', code: '19999986', address: ADDRESS, jointInvoice: false };

/** The nth valid code. A code whose check character would be a hyphen is not issued, so another stem is tried. */
export function eicOf(number) {
  const codes = ['A', 'B'].map((letter) => `38ZPROOV${letter}${String(number).padStart(6, '0')}`);
  return codes.map((stem) => stem + eicCheckCharacter(stem)).find((code) => !code.endsWith('-'));
}

/** Our own layout, by the hour, from the first month through the last. `kwh` may depend on the hour's start. */
export function hourlyCsv(eics, firstMonth, kwh, lastMonth = firstMonth) {
  const rows = ['eic,start,minutes,import_kwh'];
  const end = startOfDay(`${addMonths(lastMonth, 1)}-01`);
  for (const eic of [eics].flat()) {
    for (let time = startOfDay(`${firstMonth}-01`); time < end; time += 3_600_000) {
      rows.push(`${eic},${new Date(time).toISOString()},60,${typeof kwh === 'function' ? kwh(time) : kwh}`);
    }
  }
  return rows.join('\n');
}

/** Lines as `{code: 'quantity amount'}`, with `@month` on the code where it is not the given month. */
export function summary(lines, month = lines[0]?.month) {
  const groups = Map.groupBy(lines, (line) =>
    line.month === month ? line.code : `${line.code}@${line.month}`,
  );
  const text = (line) => [line.quantity, line.amount].filter(Boolean).join(' ');
  return Object.fromEntries([...groups].map(([code, same]) => [code, same.map(text).join(' + ')]));
}
