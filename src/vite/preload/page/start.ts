import type { ChunkMap, Wish } from './map.js';

/**
 * Where the app keeps its URL. 'unknown' is read from the address as best it can be, and 'none' is not in the address
 * in a form that the script can read.
 */
export type AddressKind = 'path' | 'hash' | 'unknown' | 'none';

/** `base` is null where the history takes it from the page's `<base>`. */
export type Address = readonly [kind: AddressKind, base: string | null];

/**
 * Fetches the tables of the page's own URL, and from then on the tables and views of each URL that a router wishes for.
 * `loadFullMap` is given where the map lacks the views. This goes into the page as text, so it may use nothing outside
 * itself.
 */
export function start(
  map: ChunkMap,
  [kind, base]: Address,
  filesFor: (map: ChunkMap, url: string) => [tables: string[], views: string[]],
  loadFullMap?: (root: URL) => Promise<{ default: ChunkMap }>,
): void {
  const script = document.currentScript as HTMLScriptElement;
  const root = new URL(script.dataset.root!, script.src);

  function fetchFile(file: string): void {
    const { href } = new URL(file, root);
    if ([...document.querySelectorAll('link')].some((link) => link.href === href)) return;
    const link = document.createElement('link');
    const isStyle = file.endsWith('.css');
    // Safari before 17 has no modulepreload.
    link.rel = !isStyle && link.relList.supports('modulepreload') ? 'modulepreload' : 'preload';
    link.as = isStyle ? 'style' : 'script';
    // The request must be like the one that Vite's loader makes, or the browser makes both.
    link.crossOrigin = '';
    link.nonce = script.nonce ?? '';
    link.href = href;
    // Vite's loader takes a link as a sign that the file is on its way.
    link.addEventListener('error', () => link.remove());
    document.head.append(link);
  }

  function urlOfPage(): string | undefined {
    const { pathname, search, hash } = location;
    if (kind === 'hash' || (kind === 'unknown' && hash.startsWith('#/'))) return hash.slice(1);
    const declared = base ?? document.querySelector<HTMLBaseElement>('base[href]')?.href ?? '/';
    const prefix = new URL(declared, location.href).pathname.replace(/\/([^/]*\.html?)?$/, '');
    const isBelow = `${pathname}/`.toLowerCase().startsWith(`${prefix}/`.toLowerCase());
    return kind !== 'none' && isBelow ? pathname.slice(prefix.length) + search : undefined;
  }

  addEventListener('espalier:preload', (event) => {
    const [url, isOfWindow] = (event as CustomEvent<Wish>).detail;
    // A router in a widget has a table of its own.
    if (isOfWindow || (kind !== 'path' && kind !== 'hash')) filesFor(map, url).flat().forEach(fetchFile);
  });

  // Views are left for the router to ask for. They load alongside their data, and here they would hold the entry back.
  const url = urlOfPage();
  if (url !== undefined) filesFor(map, url)[0].forEach(fetchFile);

  function complete(): void {
    loadFullMap?.(root).then(
      (full) => (map = full.default),
      // The tables are still known.
      () => {},
    );
  }
  if (document.readyState === 'complete') complete();
  else addEventListener('load', complete);
}
