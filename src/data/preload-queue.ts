const MAX_RUNNING = 4;

/** Keeps a pointer that sweeps over many links from sending a request for each. Of those that have to wait, the newest wins. */
export class PreloadQueue {
  readonly #running = new Map<string, Promise<void>>();
  #waiting: ((mayRun: boolean) => void) | undefined;

  async run(url: string, work: () => Promise<void>): Promise<void> {
    const running = this.#running;
    while (running.size >= MAX_RUNNING && !running.has(url)) {
      this.#waiting?.(false);
      if (!(await new Promise<boolean>((resolve) => (this.#waiting = resolve)))) return undefined;
    }
    if (!running.has(url)) {
      const makeRoom = (): void => {
        running.delete(url);
        this.#waiting?.(true);
      };
      running.set(url, work().finally(makeRoom));
    }
    return running.get(url);
  }
}
