// All that evaluated code can change is held in cells. So one side of a condition can be run as a trial, be undone, and
// have its writes merged with those of the other side.

/** A run of code whose writes will be undone. `before` has each cell that it wrote, with the cell's earlier content. */
export interface Trial {
  readonly parent: Trial | undefined;
  readonly before: Map<Cell<unknown>, unknown>;
}

let trial: Trial | undefined;

export const currentTrial = (): Trial | undefined => trial;

export abstract class Cell<Content> {
  #content: Content;
  /** The trial that created the cell. That trial's writes to the cell are not undone. */
  bornIn = trial;

  constructor(content: Content) {
    this.#content = content;
  }

  get(): Content {
    return this.#content;
  }

  set(content: Content): void {
    if (trial && !trial.before.has(this) && !this.#isLocal()) {
      trial.before.set(this, this.get());
    }
    this.initialize(content);
  }

  /** Sets the content without recording the write, so no trial undoes it. */
  initialize(content: Content): void {
    this.#content = content;
  }

  /** One content that stands for all of `contents`, for when it is not known which of them the cell holds. */
  abstract merge(contents: readonly Content[]): Content;

  /** The content after an unknown number of changes. `sample` is the content after the changes that were evaluated. */
  abstract blur(sample?: Content): Content;

  #isLocal(): boolean {
    let own = this.bornIn;
    while (own && own !== trial) {
      own = own.parent;
    }
    return own !== undefined;
  }
}

type Writes = Map<Cell<unknown>, unknown>;

/** Runs code, then undoes its writes. `writes` receives what the code wrote, even if the code throws. */
function rehearse<Result>(run: () => Result, writes: Writes): Result {
  const own: Trial = { parent: trial, before: new Map() };
  trial = own;
  try {
    return run();
  } finally {
    trial = own.parent;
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

/** For when the app takes exactly one of the ways, and it is not known which. Runs each and merges their writes. */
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

/**
 * Keeps the code's writes if it finishes. If it throws, as when the budget runs out, the written cells become unknown.
 */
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

/**
 * Runs code outside any trial. This is for code that the app always runs but that is evaluated lazily: its writes must
 * not be undone with the trial that happened to need it first.
 */
export function unconditionally<Result>(run: () => Result): Result {
  const asking = trial;
  trial = undefined;
  try {
    return run();
  } finally {
    trial = asking;
  }
}
