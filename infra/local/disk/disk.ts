import { mkdirSync, statSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { say } from '../../../domain/values/messages/message.ts';
import { worded } from '../../../domain/values/messages/words.ts';
import type { HealthProblem, LocalDisk } from '../../../functions/platform/disk.ts';
import { DISK_FAULTS, DiskFault } from '../../../functions/platform/disk.ts';
import { logAt } from '../../../functions/platform/log.ts';
import { LOSS_PROBLEM, hasLossNote } from './losses.ts';
import { isOutOfRoom, megabytes, probe, roomIn } from './room.ts';

const log = logAt('WARN');

const faultFrom = (cause: unknown) =>
  new DiskFault(isOutOfRoom(cause) ? 'DiskFull' : 'DiskFailing', { cause });

interface Failure {
  fault: DiskFault;
  /** Rejects unless it can be written again. */
  mend: () => Promise<void>;
}

/**
 * Whether a data folder takes writes. The stores ask before each, and tell of each that fails. After that no store takes
 * any until the failed one is mended, which the next write or check tries.
 */
export class Disk implements LocalDisk {
  readonly dataDir: string;
  writesBegun = 0;
  setbacks = 0;
  readonly #stores = new Map<string, Failure>();
  readonly #folders = new Map<string, Failure>();
  /** A folder on each device. */
  readonly #watched = new Map<number, string>();
  #mending?: Promise<void>;
  #logged = '';

  constructor(dataDir: string) {
    this.dataDir = dataDir;
    this.watch(dataDir);
  }

  /** A store's folder may be on a disk of its own. */
  watch(folder: string): void {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    this.#watched.set(statSync(folder).dev, folder);
  }

  /** Why the stores take no writes now. */
  get refusal(): DiskFault | undefined {
    if (this.#roomBelow('floorBytes')) return new DiskFault('DiskFull');
    return this.#stores.values().next().value?.fault;
  }

  /** The same, or why a folder such as that for mail takes none. */
  get fault(): DiskFault | undefined {
    return this.refusal ?? this.#folders.values().next().value?.fault;
  }

  /** Throws unless a write may begin. */
  async admit(): Promise<void> {
    if (this.#stores.size > 0) await this.#mend();
    this.begin();
  }

  /** The same, with no try at mending. */
  begin(): void {
    const { refusal } = this;
    if (refusal) {
      this.setbacks++;
      this.#logChange();
      throw refusal;
    }
    this.writesBegun++;
  }

  /** Answers with what to throw. */
  storeFailed(folder: string, error: unknown, mend: Failure['mend']): DiskFault {
    return this.#failed(this.#stores, folder, error, mend);
  }

  async writeInto(folder: string, write: () => Promise<void>): Promise<void> {
    await this.admit();
    await write().catch((error: unknown) => {
      throw this.#failed(this.#folders, folder, error, () => Promise.resolve());
    });
  }

  /** Mends what can be, and answers with the rest. */
  async problems(): Promise<HealthProblem[]> {
    await this.#mend();
    this.#logChange();
    return [...this.#troubles(), ...(hasLossNote(this.dataDir) ? [LOSS_PROBLEM] : [])];
  }

  #failed(failures: Map<string, Failure>, folder: string, error: unknown, mend: Failure['mend']) {
    const fault = faultFrom(error);
    this.setbacks++;
    if (!failures.has(folder)) log.error('A write failed', { part: this.#partOf(folder), error });
    failures.set(folder, { fault, mend });
    this.#logChange();
    return fault;
  }

  #mend(): Promise<void> {
    const mendAll = async () => {
      for (const failures of [this.#stores, this.#folders]) {
        for (const [folder, failure] of Array.from(failures)) {
          if (this.#roomBelow('floorBytes')) return;
          try {
            await probe(folder);
            await failure.mend();
            if (failures.get(folder) === failure) failures.delete(folder);
          } catch (error) {
            failure.fault = faultFrom(error);
          }
        }
      }
    };
    return (this.#mending ??= mendAll().finally(() => (this.#mending = undefined)));
  }

  #troubles(): HealthProblem[] {
    const failed = (
      failures: Map<string, Failure>,
      code: HealthProblem['code'],
      key: 'health.storeUnwritable' | 'health.folderUnwritable',
    ) =>
      Array.from(failures, ([folder, { fault }]) => ({
        code: code === 'write-failed' && fault.name === 'DiskFull' ? ('disk-full' as const) : code,
        detail: say(key, { folder: this.#partOf(folder), cause: DISK_FAULTS[fault.name].cause }),
      }));
    return [
      ...this.#roomTroubles(),
      ...failed(this.#stores, 'write-failed', 'health.storeUnwritable'),
      ...failed(this.#folders, 'folder-unwritable', 'health.folderUnwritable'),
    ];
  }

  #roomTroubles(): HealthProblem[] {
    const full = this.#roomBelow('floorBytes');
    const room = full ?? this.#roomBelow('lowBytes');
    if (!room) return [];
    const left = { free: megabytes(room.freeBytes), floor: megabytes(room.floorBytes) };
    return full
      ? [{ code: 'disk-full', detail: say('health.diskFull', left) }]
      : [{ code: 'disk-low', detail: say('health.diskLow', left) }];
  }

  /** A state is logged once, when it begins. */
  #logChange(): void {
    const troubles = this.#troubles();
    const state = troubles.map(({ code }) => code).join();
    if (state === this.#logged) return;
    this.#logged = state;
    if (troubles.length === 0) log.warn('The disk is sound again, and takes changes');
    for (const { code, detail } of troubles)
      log[code === 'disk-low' ? 'warn' : 'error'](worded(detail), { code });
  }

  #roomBelow(limit: 'floorBytes' | 'lowBytes') {
    return Array.from(this.#watched.values(), roomIn).find((room) => room.freeBytes < room[limit]);
  }

  /** Without the tenant's name, as `/health` is open to anyone. */
  #partOf(folder: string): string {
    return relative(this.dataDir, folder).split(sep)[0] || 'data';
  }
}
