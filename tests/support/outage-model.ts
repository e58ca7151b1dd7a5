// The quality regulation worked out minute by minute, with its figures written out. It imports nothing of the product.
import * as fc from 'fast-check';

const ORIGIN = Date.parse('2024-09-20T00:00:00Z');
const minuteOf = (time) => (Date.parse(time) - ORIGIN) / 60_000;
const timeOf = (minute) => new Date(ORIGIN + minute * 60_000).toISOString();
const calendar = new Intl.DateTimeFormat('sv', { timeZone: 'Europe/Tallinn' });
const dayOf = (minute) => calendar.format(ORIGIN + minute * 60_000);

/** Every outage that the generators make is over by then. */
export const MODEL_END = '2025-04-25T00:00:00Z';
const [MINUTES, NEW_YEAR] = [MODEL_END, '2025-01-01T00:00:00+02:00'].map(minuteOf);

const TURNS = [
  '2024-10-01T00:00:00+03:00',
  '2024-10-27T04:00:00+03:00',
  '2025-01-01T00:00:00+02:00',
  '2025-03-30T03:00:00+02:00',
  '2025-04-01T00:00:00+03:00',
].map(minuteOf);
const CAUSES = ['fault', 'planned', 'force-majeure', 'automation', 'customer-request', 'non-payment'];

export const MODEL_POINTS = [
  { fuseA: 63 },
  { fuseA: 80 },
  { fuseA: 25, singleSupply110kV: true },
  { voltageKv: '10' },
];
export const MODEL_CONTRACTS = [
  { customerId: 'left', firstDay: '2024-09-30', lastDay: '2024-12-30' },
  { customerId: 'came', firstDay: '2025-01-01' },
];

/** Whole hours and the minutes beside them, so that limits are met exactly and records touch. */
const minutes = (hours) =>
  fc.tuple(hours, fc.constantFrom(0, 0, 0, 1, -1, 3, 4, 29)).map(([whole, more]) => whole * 60 + more);
const span = minutes(
  fc.oneof(fc.constantFrom(0, 4, 8, 10, 12, 16, 50, 56, 60, 64, 72, 108, 112), fc.nat(200)),
).map((length) => Math.max(1, length));
const sometimes = (value) => fc.option(value, { nil: undefined, freq: 3 });

/** Changes to a few outages of these points, in order. One without an `outage` is a withdrawal. */
export function changesAt(eics) {
  const outage = fc
    .record({
      cause: fc.constantFrom(...CAUSES, 'fault', 'planned'),
      turn: fc.constantFrom(...TURNS, TURNS[2]),
      shift: minutes(fc.integer({ min: -24, max: 6 }).map((steps) => steps * 4)),
      length: span,
      event: sometimes(span),
      agreed: fc.constantFrom(undefined, undefined, 6, 20),
      points: fc.subarray(eics, { minLength: 1 }),
      stage: sometimes(span),
    })
    .map(({ cause, turn, shift, length, event, agreed, points, stage }) => ({
      cause,
      startedAt: timeOf(turn + shift),
      endedAt: timeOf(turn + shift + length),
      eventEndedAt: cause === 'force-majeure' && event ? timeOf(turn + shift + event) : undefined,
      agreedLimitHours: cause === 'planned' ? agreed : undefined,
      meteringPoints: points,
      restorations:
        stage < length && points.length > 1
          ? [{ at: timeOf(turn + shift + stage), meteringPoints: [points[0]] }]
          : [],
    }));
  const change = fc.record({ id: fc.nat(9).map(String), outage: fc.option(outage, { nil: undefined }) });
  return fc.array(change, { minLength: 4, maxLength: 16, size: 'max' });
}

export const standingAfter = (changes) =>
  [...new Map(changes.map(({ id, outage }) => [id, outage]))].flatMap(([id, outage]) =>
    outage ? { id, ...outage } : [],
  );

function runsOf(isOff) {
  const runs = [];
  for (let from = isOff.indexOf(1); from >= 0; from = isOff.indexOf(1, runs.at(-1).to))
    runs.push({ from, to: isOff.indexOf(0, from) });
  return runs;
}

function centsFor(minutesOver, { fuseA, voltageKv }, peakKw) {
  const band = [48, 96].filter((hours) => minutesOver > hours * 60).length;
  if (voltageKv) return [230, 460, 690][band] * peakKw;
  return fuseA > 63 ? [40, 80, 115][band] * fuseA : [2400, 4800, 7200][band];
}

function allowedMinutes(cause, from, within, point) {
  const isSummer = /-0[4-9]-/.test(dayOf(from));
  if (cause === 'fault') return 60 * (point.singleSupply110kV ? 72 : isSummer ? 12 : 16);
  if (cause === 'planned') {
    const agreed = within.flatMap(({ agreedLimitHours }) => agreedLimitHours ?? []);
    return 60 * (agreed.length > 0 ? Math.max(...agreed) : isSummer ? 10 : 8);
  }
  const eventEnds = within.flatMap(({ eventEndedAt }) => (eventEndedAt ? minuteOf(eventEndedAt) : []));
  return eventEnds.length > 0 ? Math.max(...eventEnds) - from + 72 * 60 : Infinity;
}

/** What a point is owed once these years have ended, as "reason month customer euros". */
export function modelOwes(outages, eic, point, years, peakKwOf) {
  const own = outages.filter(({ meteringPoints }) => meteringPoints.includes(eic));
  const off = Object.fromEntries(CAUSES.map((cause) => [cause, Buffer.alloc(MINUTES)]));
  for (const { cause, startedAt, endedAt, restorations } of own) {
    const backAt = restorations.find(({ meteringPoints }) => meteringPoints.includes(eic))?.at ?? endedAt;
    off[cause].fill(1, minuteOf(startedAt), minuteOf(backAt));
  }
  for (const { from, to } of runsOf(off.automation)) if (to - from > 3) off.fault.fill(1, from, to);

  const owed = [];
  const owe = (reason, month, began, minutesOver) => {
    const day = dayOf(began);
    const held = MODEL_CONTRACTS.find(({ firstDay, lastDay = day }) => firstDay <= day && day <= lastDay);
    if (minutesOver <= 0 || !held) return;
    const euros = (centsFor(minutesOver, point, peakKwOf(month)) / 100).toFixed(2);
    owed.push(`${reason} ${month} ${held.customerId} ${euros}`);
  };
  const runs = CAUSES.slice(0, 3).flatMap((cause) => runsOf(off[cause]).map((run) => ({ cause, ...run })));
  for (const { cause, from, to } of runs) {
    const isWithin = ({ startedAt }) => from <= minuteOf(startedAt) && minuteOf(startedAt) < to;
    const within = own.filter((outage) => outage.cause === cause && isWithin(outage));
    owe('single', dayOf(to).slice(0, 7), from, to - from - allowedMinutes(cause, from, within, point));
  }
  for (const year of years) {
    const [first, last] = year === 2024 ? [0, NEW_YEAR] : [NEW_YEAR, MINUTES];
    for (const causes of [['fault', 'force-majeure'], ['planned']]) {
      const counted = runs.filter(
        ({ cause, from, to }) => causes.includes(cause) && from < last && to > first,
      );
      if (counted.length === 0) continue;
      const [one, other = one] = causes.map((cause) => off[cause]);
      let total = 0;
      for (let minute = first; minute < last; minute++) total += one[minute] | other[minute];
      const storms = counted.filter(({ cause }) => cause === 'force-majeure').length;
      const hours = causes[0] === 'planned' ? 64 : (point.singleSupply110kV ? 100 : 50) + 72 * storms;
      owe(
        `annual-${causes[0]}`,
        `${year + 1}-01`,
        Math.max(...counted.map(({ from }) => from)),
        total - hours * 60,
      );
    }
  }
  return owed.toSorted((one, other) => one.localeCompare(other));
}

export const inModelTerms = (reductions) =>
  reductions
    .map(({ reason, month, customerId, amount }) => `${reason} ${month} ${customerId} ${amount}`)
    .toSorted((one, other) => one.localeCompare(other));
