/** Keeps count of the work that no request is waiting for, so that the runtime can wait for it. */
export class Background {
  readonly #running = new Set<Promise<void>>();
  readonly #onError: (error: unknown) => void;
  isStopped = false;
  /** While the stores take no writes, work would only fail. */
  isPaused = false;
  /** How many pieces of work have been started. */
  begun = 0;

  constructor(onError: (error: unknown) => void) {
    this.#onError = onError;
  }

  get isHalted(): boolean {
    return this.isStopped || this.isPaused;
  }

  run(work: () => Promise<unknown>): void {
    if (this.isHalted) return;
    this.begun++;
    const task: Promise<void> = work()
      .then(() => {}, this.#onError)
      .finally(() => this.#running.delete(task));
    this.#running.add(task);
  }

  async idle(): Promise<void> {
    while (this.#running.size > 0) await Promise.all(this.#running);
  }

  /** Lets what runs finish. What has not started is on disk, and goes on at the next start. */
  async stop(): Promise<void> {
    this.isStopped = true;
    await this.idle();
  }
}
