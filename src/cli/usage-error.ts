/** The command cannot start. The message names the cause and the remedy. */
export class UsageError extends Error {
  /** Shown one to a line below the message. */
  readonly details: readonly string[];

  constructor(message: string, details: readonly string[] = []) {
    super(message);
    this.details = details;
  }
}
