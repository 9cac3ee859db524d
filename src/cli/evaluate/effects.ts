// All that evaluated code can change is held in cells, so that a branch can be tried, undone and merged with another.

/** The cells that a branch has written, each with what it held before. */
export interface Branch {
  readonly parent: Branch | undefined;
  readonly before: Map<Cell<unknown>, unknown>;
}

let branch: Branch | undefined;

export const currentBranch = (): Branch | undefined => branch;

export abstract class Cell<Content> {
  #content: Content;
  /** What a branch writes to a cell of its own making is not undone. */
  bornIn = branch;

  constructor(content: Content) {
    this.#content = content;
  }

  get(): Content {
    return this.#content;
  }

  set(content: Content): void {
    if (branch && !branch.before.has(this) && !this.#isLocal()) {
      branch.before.set(this, this.get());
    }
    this.initialize(content);
  }

  /** Writes what no branch undoes. */
  initialize(content: Content): void {
    this.#content = content;
  }

  /** What it holds if it holds one of these. */
  abstract merge(contents: readonly Content[]): Content;

  /** What it holds after more changes than were followed. `sample` is what some of them made of it. */
  abstract blur(sample?: Content): Content;

  #isLocal(): boolean {
    let own = this.bornIn;
    while (own && own !== branch) {
      own = own.parent;
    }
    return own !== undefined;
  }
}

type Writes = Map<Cell<unknown>, unknown>;

/** Runs code, then undoes what it wrote. `writes` receives that, even if the code throws. */
function rehearse<Result>(run: () => Result, writes: Writes): Result {
  const own: Branch = { parent: branch, before: new Map() };
  branch = own;
  try {
    return run();
  } finally {
    branch = own.parent;
    for (const [cell, before] of own.before) {
      writes.set(cell, cell.get());
      cell.initialize(before);
    }
  }
}

/** The code's result, with none of its effects. */
export function rehearsed<Result>(run: () => Result): Result {
  return rehearse(run, new Map());
}

/** Exactly one of the ways is taken, and it is not known which. */
export function fork<Result>(ways: readonly (() => Result)[]): Result[] {
  if (ways.length === 1) {
    return [ways[0]!()];
  }
  const written = ways.map((): Writes => new Map());
  try {
    return ways.map((way, index) => rehearse(way, written[index]!));
  } finally {
    for (const cell of new Set(written.flatMap((writes) => [...writes.keys()]))) {
      cell.set(cell.merge(written.map((writes) => (writes.has(cell) ? writes.get(cell) : cell.get()))));
    }
  }
}

export function perhaps<Result>(run: () => Result): Result {
  return fork([run, () => undefined])[0] as Result;
}

/** For code that runs an unknown number of times. */
export function repeatedly<Result>(run: () => Result): Result {
  const writes: Writes = new Map();
  try {
    return rehearse(run, writes);
  } finally {
    for (const [cell, sample] of writes) {
      cell.set(cell.blur(sample));
    }
  }
}

/** Keeps what the code wrote if it ends. If it is cut off, those cells are no longer known. */
export function wholly<Result>(run: () => Result): Result {
  const writes: Writes = new Map();
  try {
    const result = rehearse(run, writes);
    for (const [cell, content] of writes) {
      cell.set(content);
    }
    return result;
  } catch (error) {
    for (const [cell, sample] of writes) {
      cell.set(cell.blur(sample));
    }
    throw error;
  }
}

/** For code that is evaluated on demand, but that the app runs whatever branch asks for it. */
export function unconditionally<Result>(run: () => Result): Result {
  const asking = branch;
  branch = undefined;
  try {
    return run();
  } finally {
    branch = asking;
  }
}
