export function messageOf(error: unknown): string {
  const { message } = Object(error) as { message?: unknown };
  return typeof message === 'string' ? message : String(error);
}

/** Says which page an error belongs to. */
export function failureOf(subject: string, cause: unknown): Error {
  return new Error(`Could not prerender ${subject}: ${messageOf(cause)}`, { cause });
}
