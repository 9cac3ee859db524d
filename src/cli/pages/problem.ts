/** With an error, no table is written. A warning names a file that was left out. */
export interface PageProblem {
  readonly severity: 'error' | 'warning';
  /** Absolute. */
  readonly file: string;
  /** It starts with the file's name, and gives the cause and the remedy. */
  readonly message: string;
}

export class Problems {
  readonly #found = new Map<string, PageProblem>();
  /** A path as it is shown. */
  readonly nameOf: (path: string) => string;

  constructor(nameOf: (path: string) => string) {
    this.nameOf = nameOf;
  }

  get all(): PageProblem[] {
    return [...this.#found.values()];
  }

  get hasErrors(): boolean {
    return this.all.some(({ severity }) => severity === 'error');
  }

  add(severity: PageProblem['severity'], file: string, text: string): void {
    const message = `${this.nameOf(file)} ${text}`;
    this.#found.set(message, { severity, file, message });
  }
}
