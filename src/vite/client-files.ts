// Gets the modules in client/ into the page.

import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ConfigEnv, Plugin, UserConfig } from 'vite';

type Name = 'hot' | 'findings';

export function clientFile(name: Name): string {
  const own = fileURLToPath(import.meta.url);
  return own.replace(/[^\\/]+$/, `client/${name}${extname(own)}`).replaceAll('\\', '/');
}

/** Vitest runs a development server too, but for no page. */
export function isForDevelopment({ server }: UserConfig, { command, mode }: ConfigEnv): boolean {
  return command === 'serve' && mode !== 'test' && server?.ws !== false;
}

/** Adds a script of its own, which runs even if the app's modules fail to load. */
export function clientScript(name: Name): Plugin {
  const url = `/@espalier/${name}`;
  const filter = { id: new RegExp(`^${url}$`) };
  return {
    name: `espalier:${name}-script`,
    apply: isForDevelopment,
    resolveId: { filter, handler: (id) => id },
    load: { filter, handler: () => `import ${JSON.stringify(clientFile(name))};` },
    transformIndexHtml: {
      order: 'pre',
      handler: () => [{ tag: 'script', attrs: { type: 'module', src: url }, injectTo: 'head-prepend' }],
    },
  };
}
