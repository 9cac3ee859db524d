import { wholly } from './effects.js';

const STEPS_PER_TASK = 1_000_000;
const STEPS_IN_ALL = 10_000_000;
const COST_OF_FAILURE = 20_000;
const LEAST_STEPS = 5_000;
const MAX_CALL_DEPTH = 64;

class Exhausted extends Error {}

/** Bounds evaluation. A task that runs out halves what later ones get, so that many endless loops are cheap too. */
export class Budget {
  #allowance = STEPS_PER_TASK;
  #left = STEPS_PER_TASK;
  #spent = 0;
  #depth = 0;
  #tasks = 0;

  spend(steps = 1): void {
    this.#left -= steps;
    this.#spent += Math.min(steps, STEPS_PER_TASK);
    if (this.#left < 0) {
      throw new Exhausted();
    }
  }

  /** An outermost call is a task, so that one endless helper does not spoil the table that it stands in. */
  call<Result>(run: () => Result, fallback: Result): Result {
    if (this.#depth >= MAX_CALL_DEPTH) {
      throw new Exhausted();
    }
    this.#depth++;
    try {
      return this.#depth === 1 ? this.task(run, fallback) : run();
    } finally {
      this.#depth--;
    }
  }

  /** Gives `fallback` if the task does not end in time, or overflows the stack. */
  task<Result>(run: () => Result, fallback: Result): Result {
    const isOverdrawn = this.#spent > STEPS_IN_ALL;
    // Tasks inside tasks could multiply the allowance without end.
    if (isOverdrawn && this.#tasks) {
      return run();
    }
    const outer = this.#left;
    this.#left = isOverdrawn ? LEAST_STEPS : this.#allowance;
    this.#tasks++;
    try {
      return wholly(run);
    } catch (error) {
      if (!(error instanceof Exhausted || error instanceof RangeError)) {
        throw error;
      }
      if (this.#left < 0) {
        this.#allowance = Math.max(this.#allowance / 2, LEAST_STEPS);
      }
      this.#spent += COST_OF_FAILURE;
      return fallback;
    } finally {
      this.#left = outer;
      this.#tasks--;
    }
  }
}
