import { projects } from './projects.js';

export interface Usage {
  readonly project: string;
  readonly reviews: number;
}

/** A pretend server, with one slow call and one unreliable one. */
export class Api {
  #exportAttempts = 0;

  async usage(signal: AbortSignal): Promise<Usage[]> {
    await delay(1500, signal);
    return projects.slice(0, 10).map(({ name }, index) => ({ project: name, reviews: 96 - index * 9 + (index % 3) }));
  }

  /** Fails every other time, starting with the first. */
  async exports(): Promise<string[]> {
    if (this.#exportAttempts++ % 2 === 0) throw new Error('The export service did not answer.');
    return ['reviews.csv', 'screens.zip', 'members.csv'];
  }
}

function delay(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, milliseconds);
    signal.addEventListener('abort', () => {
      clearTimeout(timer);
      reject(signal.reason);
    });
  });
}
