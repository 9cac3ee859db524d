import { adviceOf } from '../support/messages.js';
import { respell } from '../support/respell.js';
import { warnInDevelopment } from '../support/warnings.js';

declare const process: { env: { NODE_ENV?: string } };

/** A bundler that sets NODE_ENV to "production" drops this check, with all its texts. */
export function warnIfMisleading(path: string): void {
  try {
    if (process.env.NODE_ENV !== 'production') warn(path);
  } catch {
    // With no bundler, a browser has no `process`.
    warn(path);
  }
}

function warn(path: string): void {
  const respelling = respell(path);
  if (respelling) warnInDevelopment('misleading-path', path, adviceOf(respelling));
}
