import type { Values } from '../../../domain/formats/delivery/template.ts';
import { dayText, inEachLanguage } from '../../../domain/values/format.ts';

export const SAMPLE_NAME = 'Mari Näidis';

const sum = inEachLanguage(({ euros }) => euros('48.60'));
const day = dayText('2026-05-04');

const SAMPLES: Values = {
  ...Object.fromEntries(
    ['total', 'toPay', 'debt', 'amount', 'sum', 'fee', 'cost'].map((name) => [name, sum]),
  ),
  ...Object.fromEntries(
    [
      'day',
      'firstDay',
      'lastDay',
      'dueOn',
      'earliestDay',
      'receivedOn',
      'mendBy',
      'accessBy',
      'answerBy',
    ].map((name) => [name, day]),
  ),
  number: '000123',
  invoices: '000123, 000456',
  month: inEachLanguage(({ month }) => month('2026-03')),
  address: 'Kadaka tee 7, 00000 Näidisküla',
  eic: '38ZDEMO-000001-B',
  iban: 'EE00 0000 0000 0000 0000',
  referenceNumber: '10016',
  from: inEachLanguage(({ time }) => time('2026-05-04T09:00:00+03:00')),
  to: inEachLanguage(({ time }) => time('2026-05-04T13:00:00+03:00')),
};

/** What a preview is filled with. A passage that Jaotus words for each customer shows as its name in brackets. */
export const samplesFor = (placeholders: string[]): Values =>
  Object.fromEntries(placeholders.map((name) => [name, SAMPLES[name] ?? `[${name}]`]));
