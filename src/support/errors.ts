import { messages } from './messages.js';

declare const process: { env: { NODE_ENV?: string } };

type Messages = typeof messages;

/** A permanent name for a kind of error. docs/errors.md explains each. */
export type RouterErrorCode = keyof Messages;

/** Every error that the router itself raises. */
export class RouterError extends Error {
  override readonly name = 'RouterError';
  readonly code: RouterErrorCode;

  constructor(code: RouterErrorCode, message: string) {
    super(`[espalier:${code}] ${message}`);
    this.code = code;
  }
}

export function routerError<Code extends RouterErrorCode>(
  code: Code,
  ...details: Parameters<Messages[Code]>
): RouterError {
  return new RouterError(code, explain(code, details) ?? details.join(', '));
}

/** Written so that a bundler which sets NODE_ENV to "production" drops both branches, and the texts with them. */
function explain(code: RouterErrorCode, details: unknown[]): string | undefined {
  type Message = (...details: unknown[]) => string;
  try {
    if (process.env.NODE_ENV !== 'production') return (messages[code] as Message)(...details);
  } catch {
    // With no bundler, a browser has no `process`.
    return (messages[code] as Message)(...details);
  }
  return undefined;
}

/** For errors that have no caller to go to. */
export function logError(error: unknown): void {
  console.error(error);
}

/** For the result of a function that should not be async. If it is, its rejection must not end a Node process. */
export function logRejection<T>(result: T): T {
  if (result instanceof Promise) result.catch(logError);
  return result;
}

/** Calls the app's code where its failure must not stop the router. Gives nothing if it throws. */
export function safely<T, Result>(callback: (value: T) => Result, value?: T): Result | undefined {
  try {
    return logRejection(callback(value as T));
  } catch (error) {
    logError(error);
    return undefined;
  }
}
