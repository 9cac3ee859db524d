import type { MaybePromise } from '../support/async.js';

/** Gives the answer to a question that may take a while. */
export type Recall = <T>(question: () => MaybePromise<T>) => T;

/**
 * Runs synchronous `work` that needs answers which may come later. When one is a promise, the work is abandoned, and run
 * again once it has come. Each question is asked once only: a later run recalls the answers, in order.
 *
 * This lets the matcher be plain synchronous code, which links and tools can call too.
 */
export function withReplay<T>(work: (recall: Recall) => T, answers: unknown[] = []): MaybePromise<T> {
  let asked = 0;
  let awaited: Promise<unknown> | undefined;

  function recall<Answer>(question: () => MaybePromise<Answer>): Answer {
    if (asked === answers.length) {
      const answer = question();
      if (answer instanceof Promise) throw (awaited = answer);
      answers.push(answer);
    }
    return answers[asked++] as Answer;
  }

  try {
    return work(recall);
  } catch (thrown) {
    if (!awaited) throw thrown;
    return awaited.then((answer) => withReplay(work, [...answers, answer]));
  }
}
