import type { Client } from '../../cli/client.ts';
import { openSandbox } from '../../cli/demo/sandbox.ts';
import { areaName, stayIn } from '../../domain/facts/contracts/area.ts';
import { encodeUsage } from '../../domain/facts/usage/encoding.ts';
import { Resolution, emptyUsage } from '../../domain/facts/usage/month-usage.ts';
import type { Month } from '../../domain/values/time/days.ts';
import type { QuarterRange } from '../../domain/values/time/month-grid.ts';
import { gridOf } from '../../domain/values/time/month-grid.ts';
import { customerContracts, customers, points, pointsOfArea } from '../../functions/contracts/items.ts';
import { layerWrite } from '../../functions/metering/imports/import-file.ts';
import { lastSequenceKey, markers } from '../../functions/metering/items.ts';
import { batchesOf } from '../../functions/platform/batches.ts';
import type { Context, Write } from '../../functions/platform/table/collection.ts';
import { put } from '../../functions/platform/table/collection.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import type { Cloud } from '../cloud/cloud.ts';
import { PLATFORM_TOKEN } from '../cloud/stores.ts';
import type { Home } from './homes.ts';
import { PACK, SUBSTATION, homeOf } from './homes.ts';
import { quarterWh } from './use.ts';

/** A sandbox tenant. What `plant` methods write goes straight into the table, as setting up is not what is measured. */
export class Operator {
  readonly id: string;
  readonly cloud: Cloud;
  readonly clerk: Client;
  readonly homes: Home[];

  static async open(cloud: Cloud, id: string, homeCount: number, sandboxNow: string): Promise<Operator> {
    const { clerk } = await openSandbox(cloud.url, PLATFORM_TOKEN, PACK, id, sandboxNow);
    await cloud.settle();
    return new Operator(id, cloud, clerk, homeCount);
  }

  private constructor(id: string, cloud: Cloud, clerk: Client, homeCount: number) {
    this.id = id;
    this.cloud = cloud;
    this.clerk = clerk;
    this.homes = Array.from({ length: homeCount }, (_, number) => homeOf(number));
  }

  get eics(): string[] {
    return this.homes.map(({ eic }) => eic);
  }

  table(context: Context): TenantTable {
    return new TenantTable(this.cloud.stores.settings, this.id, context);
  }

  /** The tick that this brings waits in the outbox. */
  async setClock(now: string): Promise<void> {
    await this.clerk.call('POST', '/clock', { now });
  }

  /** What billing reads. */
  plantAccounts(): Promise<void> {
    return this.#plant('contracts', (home) => [
      put(customers.key(home.id), { id: home.id, ...home.customer }),
      put(customerContracts.of(home.id).key(home.id), contractOf(home)),
      put(points.key(home.eic), pointOf(home)),
    ]);
  }

  /** What the outage calculator reads. */
  plantGrid(): Promise<void> {
    const area = areaName('substation', SUBSTATION);
    return this.#plant('contracts', (home) => [
      put(points.key(home.eic), pointOf(home)),
      put(pointsOfArea(area).key(home.eic), stayIn(area, pointOf(home))),
    ]);
  }

  /** As one import. Answers with its Wh. */
  async plantUse(
    month: Month,
    { from, to }: QuarterRange = { from: 0, to: gridOf(month).quarters },
  ): Promise<number> {
    const table = this.table('metering');
    const sequence = ((await table.find(lastSequenceKey)) ?? 0) + 1;
    const importId = String(sequence).padStart(24, '0');
    let totalWh = 0;
    await this.#plant('metering', ({ eic }, home) => {
      const usage = emptyUsage(month);
      usage.quality.fill(Resolution.quarter, from, to);
      for (let quarter = from; quarter < to; quarter++)
        totalWh += usage.importWh[quarter] = quarterWh(home, quarter);
      return [layerWrite({ eic, month, bytes: encodeUsage(usage) }, importId)];
    });
    await table.commit([put(lastSequenceKey, sequence), put(markers.key(importId), { sequence })]);
    return totalWh;
  }

  async #plant(context: Context, writesOf: (home: Home, number: number) => Write[]): Promise<void> {
    for (const batch of batchesOf([...this.homes.entries()], 1000))
      await this.table(context).putUnseen(batch.flatMap(([number, home]) => writesOf(home, number)));
  }
}

const contractOf = ({ id, contract }: Home) => ({ id, ...contract });
const pointOf = (home: Home) => ({
  eic: home.eic,
  history: [home.connection],
  contracts: [contractOf(home)],
});
