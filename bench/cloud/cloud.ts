import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import type { SQSBatchResponse } from 'aws-lambda';
import { remembered } from '../../domain/values/cache.ts';
import { bundleFunctions } from '../../infra/aws/bundle.ts';
import { integrationsOf, startGateway } from '../../infra/local/gateway.ts';
import type { LocalServer } from '../../infra/local/loopback.ts';
import type { FunctionSpec } from '../../infra/topology.ts';
import { QUEUE, RELAY } from '../../infra/topology.ts';
import { FunctionProcess, writeHost } from './function-process.ts';
import type { Stores } from './stores.ts';
import { startStores } from './stores.ts';

const STREAM_BATCH = 100;
/** Lambda gives a whole core at this size, and a share of one below it. */
const CORE_MB = 1769;
/** Assumed for each call to the table, the bucket or the bus, as if none overlapped. */
const WAIT_SECONDS = 0.01;

/** The bundles that AWS would run, each in its own process and one call at a time, over sockets to the local stores. */
export class Cloud {
  readonly folder: string;
  readonly stores: Stores;
  readonly bundleOf: (spec: FunctionSpec) => string;
  /** By module: the most memory that its process has held. */
  readonly peaksMb = new Map<string, number>();
  readonly #host: string;
  readonly #warm = new Map<FunctionSpec, Promise<FunctionProcess>>();
  #gateway!: LocalServer;

  static async start(folder: string): Promise<Cloud> {
    const cloud = new Cloud(
      folder,
      await startStores(folder),
      await bundleFunctions(join(folder, 'bundles')),
    );
    const routes = integrationsOf((spec) => (event) => {
      cloud.stores.meter.counts.apiCalls++;
      return cloud.invoke(spec, event);
    });
    cloud.#gateway = await startGateway(0, routes, () => Promise.resolve(undefined));
    return cloud;
  }

  private constructor(folder: string, stores: Stores, bundleOf: Cloud['bundleOf']) {
    this.folder = folder;
    this.stores = stores;
    this.bundleOf = bundleOf;
    this.#host = writeHost(folder);
  }

  get url(): string {
    return this.#gateway.url;
  }

  codeOf(spec: FunctionSpec): string {
    return join(this.bundleOf(spec), 'code/index.mjs');
  }

  startProcess(code: string): Promise<FunctionProcess> {
    return FunctionProcess.start(this.#host, code, this.stores.environment);
  }

  async invoke<Result>(spec: FunctionSpec, event: unknown): Promise<Result> {
    const { counts } = this.stores.meter;
    const running = await remembered(this.#warm, spec, () => this.startProcess(this.codeOf(spec)));
    const callsBefore = counts.storeCalls;
    const { answer, cpuSeconds, peakMb } = await running.call({
      event,
      timeoutMs: spec.timeoutSeconds * 1000,
    });
    const seconds =
      cpuSeconds * Math.max(1, CORE_MB / spec.memoryMb) + (counts.storeCalls - callsBefore) * WAIT_SECONDS;
    counts.lambdaCalls++;
    counts.gbSeconds += (seconds * spec.memoryMb) / 1024;
    this.peaksMb.set(spec.module, Math.max(peakMb, this.peaksMb.get(spec.module) ?? 0));
    return answer as Result;
  }

  /** Hands on up to `most` of the events that are in the outbox now. */
  async relay(most = Infinity): Promise<void> {
    const items = this.stores.stream.splice(0, most);
    while (items.length > 0)
      await this.invoke(RELAY, {
        Records: items.splice(0, STREAM_BATCH).map((NewImage) => ({ dynamodb: { NewImage } })),
      });
  }

  /** Lets one worker empty its queue. */
  async work(module: string): Promise<void> {
    const [spec, queue] = [...this.stores.queues].find(([one]) => one.module === module)!;
    while (queue.length > 0) {
      const Records = queue.splice(0, QUEUE.batchSize).map((body) => ({ messageId: randomUUID(), body }));
      const { batchItemFailures } = await this.invoke<SQSBatchResponse>(spec, { Records });
      if (batchItemFailures.length > 0) throw new Error(`${module} failed a message`);
      // At worst each message comes alone: a send, a receive, a delete and a call.
      this.stores.meter.counts.queueRequests += 3 * Records.length;
      this.stores.meter.counts.lambdaCalls += Records.length - 1;
    }
  }

  async settle(): Promise<void> {
    do {
      await this.relay();
      for (const { module } of this.stores.queues.keys()) await this.work(module);
    } while (this.stores.stream.length > 0);
  }

  /** Works off some of the events that wait, with all that follows from them, and drops the others. */
  async settleSome(events: number): Promise<void> {
    this.stores.stream.splice(events);
    await this.settle();
  }

  dropEvents(): void {
    for (const waiting of [this.stores.stream, ...this.stores.queues.values()]) waiting.length = 0;
  }

  async stop(): Promise<void> {
    await Promise.allSettled([...this.#warm.values()].map(async (running) => (await running).stop()));
    await this.#gateway.stop();
    await this.stores.stop();
  }
}
