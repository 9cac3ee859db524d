const KEY = 'trellis.session.v1';

/** A pretend sign-in, which new tabs pick up. Where storage is full or blocked, it lasts as long as the page. */
class Session {
  #handle: string | null = null;

  constructor() {
    withStorage((storage) => (this.#handle = storage.getItem(KEY)));
  }

  get handle(): string | null {
    return this.#handle;
  }

  set handle(handle: string | null) {
    this.#handle = handle;
    withStorage((storage) => (handle === null ? storage.removeItem(KEY) : storage.setItem(KEY, handle)));
  }
}

function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch (error) {
    console.warn('The sign-in will not outlast this page.', error);
  }
}

export const session = new Session();
