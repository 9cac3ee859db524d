// The map from URLs to chunks, as the page gets it. It is made of tuples, because every visitor downloads it.

/** A literal segment, or a run of segments that each fit a regular expression. */
export type MapPart = string | readonly [min: number, max: number, test?: string];

/** The children, a redirect, 0 for a route with neither, or 1 for one that takes whatever is left of the URL. */
export type MapSequel = readonly MapRoute[] | string | 0 | 1;

/** 1 for `pathMatch: 'full'`, and 2 for a path with `**`. */
export type MapEnding = 0 | 1 | 2;

/** Files are indexes into the map's list. The primary outlet is ''. In a redirect, `{2}` is what part 2 took. */
export type MapRoute = readonly [
  parts: readonly MapPart[],
  sequel?: MapSequel,
  tableFiles?: readonly number[],
  viewFiles?: readonly number[],
  ending?: MapEnding,
  outlet?: string,
];

export type ChunkMap = readonly [
  routes: readonly MapRoute[],
  files: readonly string[],
  queryOutlets: readonly string[],
  ignoresCase: boolean,
];

/** What a router tells the page's script, as the `detail` of an `espalier:preload` event. */
export type Wish = readonly [url: string, isOfWindow: boolean];
