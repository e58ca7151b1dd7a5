import { kiloText } from '../../domain/values/money.ts';
import { HOUR_MS, QUARTER_MS } from '../../domain/values/time/days.ts';
import { instantText } from '../../domain/values/time/local-time.ts';
import { gridOf } from '../../domain/values/time/month-grid.ts';
import { quarterWh } from './household.ts';
import type { Sandbox } from './sandbox.ts';
import { EIC, MONTH, openSandbox } from './sandbox.ts';

/** A CSV file with a row for each quarter-hour of the month. */
function byQuarter(header: string, row: (start: number) => string): Uint8Array {
  const { start, quarters } = gridOf(MONTH);
  return Buffer.from(
    [header, ...Array.from({ length: quarters }, (_, index) => row(start + index * QUARTER_MS))].join('\n'),
  );
}

const meterFile = (whAt: (start: number) => number) =>
  byQuarter('eic,start,minutes,import_kwh,reactive_import_kvarh', (start) =>
    [EIC, instantText(start), 15, kiloText(whAt(start)), kiloText(Math.round(whAt(start) / 5))].join(','),
  );

const STORIES: Record<string, { shows: string; tell(sandbox: Sandbox): Promise<void> }> = {
  sagro: {
    shows: 'a sawmill that overran its capacity, with reactive energy',
    async tell({ clerk, signUp }) {
      const customer = { kind: 'company', name: 'Näidise Saeveski OÜ', code: '19999986' };
      await signUp({ customer, point: { fuseA: 160, capacityKw: '60' }, package: 'capacity' });
      await clerk.call(
        'POST',
        '/meter-data',
        meterFile((start) => 36 * quarterWh(start)),
      );
    },
  },
  vkg: {
    shows: 'a home with no seller, at the weighted exchange price',
    async tell({ clerk, signUp }) {
      await signUp({ point: { fuseA: 25 }, package: 'day-night' });
      await clerk.call('POST', '/meter-data', meterFile(quarterWh));
      const madeUpPrice = (start: number) => (80 + 70 * Math.sin(start / (3.82 * HOUR_MS))).toFixed(2);
      await clerk.call(
        'POST',
        '/spot-prices',
        byQuarter('Ajatempel (UTC);NPS Eesti', (start) => `${start / 1000};${madeUpPrice(start)}`),
      );
      await clerk.call('POST', '/general-service-prices', { month: MONTH });
    },
  },
  gaasienergia: {
    shows: 'a gas-heated house that reaches the second block of the year',
    async tell({ clerk, signUp }) {
      await signUp({
        point: {
          commodity: 'gas',
          metering: 'register',
          overpressureBar: '0.1',
          compensation: 'temperature',
        },
        package: 'tabasalu',
      });
      await clerk.call('PUT', `/gas-quality/${MONTH}`, {
        temperatureK: '277.4',
        calorificValueKwhPerM3: '10.56',
      });
      for (const [day, total] of Object.entries({
        '2025-12-31': '8120',
        '2026-02-28': '8702',
        '2026-03-31': '8941',
      })) {
        await clerk.call('POST', `/metering-points/${EIC}/readings`, { day, values: { total } });
      }
    },
  },
};

/** One invoice on each of the other shipped packs, each a tenant of its own. */
export async function tellOthers(url: string, platformToken: string, say: (text: string) => void) {
  const told: { pack: string; pdf: Uint8Array }[] = [];
  for (const [pack, story] of Object.entries(STORIES)) {
    const sandbox = await openSandbox(url, platformToken, pack, `demo-${pack}`);
    await story.tell(sandbox);
    const invoice = await sandbox.bill(true);
    say(`On the ${pack} pack, billed ${story.shows}: ${invoice.total} €`);
    told.push({ pack, pdf: await sandbox.clerk.download(`/invoices/${invoice.number}/pdf`) });
  }
  return told;
}
