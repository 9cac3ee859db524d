// Adds to a finished bundle each page's script, and the manifest for a server.

import { posix, relative } from 'node:path';
import { normalizePath, type ResolvedConfig, type Rollup } from 'vite';
import { attributeOf, parseElements } from '../../cli/source/markup.js';
import type { PageManifest } from '../../ssr/links.js';
import { Chunks } from './chunks.js';
import { manifestTablesOf } from './manifest.js';
import { leadsToTables, outlineOf, type FilesOf } from './outline.js';
import type { RoutedApp } from './read.js';
import { emitScript, type Emit } from './script.js';

export async function emitFiles(
  context: Rollup.PluginContext,
  bundle: Rollup.OutputBundle,
  apps: ReadonlyMap<string, RoutedApp>,
  config: ResolvedConfig,
): Promise<void> {
  const chunks = new Chunks(bundle);
  const emit: Emit = (name, source) => context.getFileName(context.emitFile({ type: 'asset', name, source }));
  const emitManifest = (name: string, manifest: PageManifest): string =>
    context.emitFile({ type: 'asset', fileName: `.vite/${name}.json`, source: JSON.stringify(manifest) });

  for (const [index, [input, app]] of [...apps].entries()) {
    const page = bundle[normalizePath(relative(config.root, input))];
    const html = input.endsWith('.html') && page?.type === 'asset' ? page : undefined;
    const scripts = html ? scriptsIn(Buffer.from(html.source).toString(), bundle) : [];
    const inEntry = new Set(html ? chunks.withImports(scripts.map(({ file }) => file)) : chunks.filesOf([input]));
    const filesOf: FilesOf = (route, loader) =>
      chunks.filesOf(app.modulesOf(route, loader)).filter((file) => !inEntry.has(file));

    const outline = outlineOf(app.routes, filesOf, app.caseSensitive);
    const script = leadsToTables(outline) ? await emitScript(outline, app, emit) : undefined;
    const [first] = scripts;
    if (html && first && script) {
      const text = Buffer.from(html.source).toString();
      const nonce = first.nonce === undefined ? '' : ` nonce="${first.nonce}"`;
      const root = posix.relative(posix.dirname(`/${script}`), '/') || '.';
      const tag = `<script async fetchpriority="high" crossorigin${nonce} src="${first.prefix}${encodeURI(script)}" data-root="${root}/"></script>`;
      html.source = text.slice(0, first.start) + tag + text.slice(first.start);
    }

    const manifest: PageManifest = {
      version: 1,
      base: config.base,
      script: html ? undefined : script,
      tables: manifestTablesOf(app.routes, filesOf),
    };
    emitManifest(index ? `espalier-${index + 1}` : 'espalier', manifest);
  }
  // A server that reads the manifest must start, whatever the reader could find.
  if (!apps.size) emitManifest('espalier', { version: 1, base: config.base, script: undefined, tables: [[]] });
}

interface EntryScript {
  readonly start: number;
  readonly file: string;
  /** What Vite has put before the file's name: the base, a way up from the page, or the host of a CDN. */
  readonly prefix: string;
  readonly nonce: string | undefined;
}

function scriptsIn(html: string, bundle: Rollup.OutputBundle): EntryScript[] {
  const files = Object.keys(bundle).sort((a, b) => b.length - a.length);
  return parseElements(html).flatMap((element) => {
    const src = (element.name === 'script' && attributeOf(element, 'src')?.value) || '';
    const file = src && files.find((name) => src.endsWith(`/${encodeURI(name)}`));
    if (!file) return [];
    const prefix = src.slice(0, -encodeURI(file).length);
    return { start: element.sourceSpan.start.offset, file, prefix, nonce: attributeOf(element, 'nonce')?.value };
  });
}
