import { MINUTE_MS } from '../../domain/values/time/days.ts';
import { sha256 } from '../../functions/platform/hash.ts';
import type { Settings, Shortcut } from '../../functions/platform/settings.ts';
import { platformDynamoOf, tenantDynamoOf } from '../../functions/platform/table/client.ts';
import { bareSettings } from '../../infra/bare-settings.ts';
import { JOBS, SCHEDULER } from '../../infra/topology.ts';
import { bucketService } from './bucket.ts';
import { Delivery } from './delivery.ts';
import type { Invoke } from './functions.ts';
import { lambdaOf } from './functions.ts';
import { Store } from './store.ts';
import { TABLE_NAME, tableService } from './table.ts';
import { jsonService, wireTo } from './wire.ts';
import type { World } from './world.ts';

export const PLATFORM_TOKEN = 'platform-token-of-the-simulator';

/** The clients need an address, though no call of theirs leaves the process. */
const NOWHERE = 'http://127.0.0.1:9';
/** These steps of the SDK cost time, and add only headers that no stand-in reads. */
const ONLY_HEADERS = [
  'getUserAgentMiddleware',
  'recursionDetectionMiddleware',
  'hostHeaderMiddleware',
  'contentLengthMiddleware',
];

/** The topology's functions, on stand-ins for the services between them. */
export class Cloud {
  readonly world: World;
  readonly store = new Store();
  readonly delivery: Delivery;
  readonly invoke: Invoke;

  constructor(world: World) {
    this.world = world;
    const bus = jsonService((_, input, caller) => this.delivery.putEvents(input, caller));
    const settings = settingsOf({
      dynamodb: wireTo(world, tableService(world, this.store)),
      s3: wireTo(world, bucketService(world)),
      events: wireTo(world, bus),
    });
    for (const { middlewareStack } of [tenantDynamoOf(settings, ''), platformDynamoOf(settings)])
      for (const name of ONLY_HEADERS) middlewareStack.remove(name);
    this.invoke = lambdaOf(world, settings);
    this.delivery = new Delivery(world, this.store, this.invoke);
  }

  /** The schedule fires only when someone waits for it. Every other tick counts as dropped. */
  async tick(): Promise<void> {
    await this.invoke(SCHEDULER, {});
  }

  /** Lets all that is under way end, and then gives one tick that no fault strikes. */
  async settle(): Promise<void> {
    const { faults } = this.world;
    await this.drain();
    const { isOn } = faults;
    faults.isOn = false;
    await this.tick();
    await this.drain();
    faults.isOn = isOn;
  }

  async drain(): Promise<void> {
    const { timeline } = this.world;
    do await timeline.sleep(5 * MINUTE_MS);
    while (!timeline.isEmpty);
  }
}

function settingsOf(shortcuts: Record<string, Shortcut>): Settings {
  return {
    ...bareSettings(TABLE_NAME),
    local: {
      startedAt: 0,
      credentials: { accessKeyId: 'simulated', secretAccessKey: 'simulated' },
      endpoints: Object.fromEntries(Object.keys(shortcuts).map((service) => [service, NOWHERE])),
      shortcuts,
    },
    platformToken: { sha256: sha256(PLATFORM_TOKEN) },
    publicUrl: NOWHERE,

    logLevel: 'SILENT',
    jobs: JOBS,
  };
}
