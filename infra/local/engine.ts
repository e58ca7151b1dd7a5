import { setTimeout as sleep } from 'node:timers/promises';
import { say } from '../../domain/values/messages/message.ts';
import { MINUTE_MS } from '../../domain/values/time/days.ts';
import { diskFaultOf } from '../../functions/platform/disk.ts';
import { HttpRefusal } from '../../functions/platform/http/problem.ts';
import { logOf } from '../../functions/platform/log.ts';
import { RESERVE_MS } from '../../functions/platform/scope.ts';
import type { Settings } from '../../functions/platform/settings.ts';
import type { FunctionSpec } from '../topology.ts';
import { FUNCTIONS, RELAY, WORKERS } from '../topology.ts';
import { Background } from './background.ts';
import type { Disk } from './disk/disk.ts';
import type { WireItem } from './dynamodb/dynalite.ts';
import { queueActions } from './fauxqs/actions.ts';
import type { QueuesAndFiles } from './fauxqs/server.ts';
import type { Invoke } from './invoke.ts';
import { invokerOf } from './invoke.ts';
import { Pace } from './pace.ts';
import { Queue } from './queue.ts';
import { isOutboxEmpty, streamTo } from './stream.ts';

const POLL_MS = 1000;
const MAX_VAIN_SWEEPS = 4;

/** All that calls a function without a request: the table's stream, the queues and the schedules. */
export class Engine {
  readonly queues: Queue[];
  readonly onPut: (items: WireItem[]) => void;
  readonly #settings: Settings;
  readonly #disk: Disk;
  readonly #background: Background;
  readonly #relay: Invoke;
  readonly #schedules: { everyMs: number; fire: () => void }[];
  readonly #timers: NodeJS.Timeout[] = [];
  #checking?: Promise<void>;
  /** The disk's count when work was last taken up anew. */
  #setbacksMet = 0;
  readonly #pace = new Pace();

  constructor(settings: Settings, { fauxqs, disk }: { fauxqs: QueuesAndFiles; disk: Disk }) {
    this.#settings = settings;
    this.#disk = disk;
    this.#background = new Background((error) => {
      if (!diskFaultOf(error)) logOf(settings).error('Background work failed', { error });
    });
    const sqs = queueActions(disk, fauxqs.sqlite.queues);
    const around = { sqs, fauxqs, disk, background: this.#background };
    this.queues = WORKERS.map((spec) => new Queue(spec, this.#workerOf(spec), around));
    this.#relay = invokerOf(RELAY, settings);
    this.onPut = streamTo(this.#relay, this.#background);
    this.#schedules = FUNCTIONS.filter(({ everyMinutes }) => everyMinutes).map((spec) => {
      const invoke = invokerOf(spec, settings);
      return { everyMs: spec.everyMinutes! * MINUTE_MS, fire: () => this.#background.run(() => invoke({})) };
    });
  }

  /** It waits for nothing, so no request can find the service started and its work not taken up. */
  start({ hasStream }: { hasStream: boolean }): void {
    this.#background.isPaused = Boolean(this.#disk.refusal);
    this.#takeUpWork();
    for (const { everyMs, fire } of this.#schedules) this.#timers.push(setInterval(fire, everyMs));
    const poll = () => {
      this.#check().catch((error: unknown) =>
        logOf(this.#settings).error('The disk cannot be checked', { error }),
      );
      if (!hasStream) this.#background.run(() => this.#relay({}));
    };
    poll();
    this.#timers.push(setInterval(poll, POLL_MS));
  }

  /** Answers once no event or message is left but retries that are not due. Throws if some cannot be worked off now. */
  async settle(): Promise<void> {
    const background = this.#background;
    for (let vainSweeps = 0; vainSweeps < MAX_VAIN_SWEEPS;) {
      await this.#check({ isUrgent: true });
      await background.idle();
      if (background.isStopped) throw new HttpRefusal(503, say('settle.stopping'));
      const { begun } = background;
      const isEmpty = await isOutboxEmpty(this.#settings);
      const { fault, setbacks } = this.#disk;
      const isQuiet = begun === background.begun && !this.queues.some((queue) => queue.hasDue());
      if (fault && (isQuiet || background.isPaused))
        throw new HttpRefusal(
          diskFaultOf(fault)!.status,
          say('settle.diskFault', { cause: diskFaultOf(fault)!.cause }),
        );
      if (setbacks > this.#setbacksMet && !fault) vainSweeps++;
      else if (isEmpty && isQuiet && !background.isPaused) return;
      if (isEmpty || (await this.#sweep()) > 0 || begun !== background.begun) continue;
      await sleep(10 * ++vainSweeps);
    }
    throw new HttpRefusal(503, say('settle.keepsFailing'));
  }

  async stop(): Promise<void> {
    for (const timer of this.#timers) clearInterval(timer);
    await this.#background.stop();
    await this.#checking?.catch(() => {});
  }

  #sweep(): Promise<number> {
    return this.#relay<{ published: number }>({}).then(
      ({ published }) => published,
      (error: unknown) => (diskFaultOf(error) ? 0 : Promise.reject(error as Error)),
    );
  }

  /** Work pauses while the stores take no writes. Once all is sound, it is taken up as after a start. */
  #check({ isUrgent = false } = {}): Promise<void> {
    const [disk, background] = [this.#disk, this.#background];
    const check = async () => {
      await disk.problems();
      const { refusal, fault, setbacks } = disk;
      const isMended = !refusal && (background.isPaused || (!fault && setbacks > this.#setbacksMet));
      if (refusal) background.isPaused = true;
      if (isMended && (isUrgent || this.#pace.allows())) {
        background.isPaused = true;
        await background.idle();
        this.#settings.local!.startedAt = Date.now();
        // A folder that is still out of order needs another round when it is mended.
        if (!fault) this.#setbacksMet = disk.setbacks;
        background.isPaused = false;
        this.#takeUpWork();
      }
      for (const queue of this.queues) queue.poll();
    };
    return (this.#checking ??= check().finally(() => (this.#checking = undefined)));
  }

  /** Every schedule fires at once, which picks up whatever was left. */
  #takeUpWork(): void {
    for (const queue of this.queues) queue.releaseAbandoned();
    for (const { fire } of this.#schedules) fire();
  }

  /** Work that runs out of time leaves the rest to the next tick, which here need not be waited for. */
  #workerOf(spec: FunctionSpec): Invoke {
    const invoke = invokerOf(spec, this.#settings, () => this.#background.isStopped);
    return async <Result>(event: unknown) => {
      const outOfTimeAt = performance.now() + spec.timeoutSeconds * 1000 - RESERVE_MS;
      const result = await invoke<Result>(event);
      if (performance.now() >= outOfTimeAt) for (const { fire } of this.#schedules) fire();
      return result;
    };
  }
}
