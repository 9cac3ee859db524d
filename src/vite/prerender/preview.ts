import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Connect } from 'vite';
import { pathBelow } from '../../history/base.js';
import { withoutQuery } from './addresses.js';
import { fileFor } from './file-names.js';

/** Has `vite preview` answer for pages as a static host does. It runs after Vite's own proxy and file server. */
export function servePages(folder: string, prefix: string, headers: object | undefined): Connect.NextHandleFunction {
  function existingFileFor(path: string): string | undefined {
    try {
      const file = join(folder, fileFor(path));
      return statSync(file).isFile() ? file : undefined;
    } catch {
      return undefined;
    }
  }

  return (request, response, next) => {
    // Vite has turned `url` into that of the home page.
    const path = pathBelow(prefix, withoutQuery(request.originalUrl ?? '/'));
    const page = path === null ? undefined : existingFileFor(path);
    const file = page ?? existingFileFor('/404.html');
    if (!file || (request.method !== 'GET' && request.method !== 'HEAD')) return next();
    response.writeHead(page ? 200 : 404, { ...headers, 'content-type': 'text/html; charset=utf-8' });
    response.end(readFileSync(file));
  };
}
