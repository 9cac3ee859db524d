import { RouterError, type RouterErrorCode } from '../support/errors.js';
import type { SentError } from './payload.js';

const STATUS_OF_CODE: Partial<Record<RouterErrorCode, number>> = {
  'invalid-query': 400,
  refused: 403,
  'no-match': 404,
  'not-found': 404,
  'url-limit': 414,
  'deferred-timeout': 504,
};

/** The message of a client error is meant for the visitor. That of any other may hold a secret. */
export function publicPartOf(error: unknown): SentError {
  const code = error instanceof RouterError ? error.code : undefined;
  const { status: own, message } = Object(error) as { status?: unknown; message?: unknown };
  const status = (code ? STATUS_OF_CODE[code] : asStatus(own, 400)) ?? 500;
  const isPublic = status < 500 && typeof message === 'string';
  return { status, message: isPublic ? message : 'This page could not be loaded.', ...(code && { code }) };
}

export function asStatus(value: unknown, lowest: number): number | undefined {
  return typeof value === 'number' && Number.isInteger(value) && value >= lowest && value < 600 ? value : undefined;
}
