export interface PrerenderOptions {
  /** The server entry, from Vite's root. It exports `routes` or `routerFor`, and may export `render`, `params` and `urls`. */
  readonly entry: string;
  /** Where the site will be, such as 'https://example.com'. Without it there is no sitemap. */
  readonly origin?: string | undefined;
  /** What the app gives to `browserHistory`. Default: the path of Vite's `base`. */
  readonly base?: string | undefined;
  /** The id of the element that takes the markup. Default: 'app', else 'root', else the primary `<espalier-outlet>`. */
  readonly container?: string | undefined;
  /** Pages to leave to the browser. A string stands for that path and all below it. */
  readonly exclude?: readonly (string | RegExp)[] | undefined;
  /** How many links in a row may lead to new pages. With 0 no link is followed. Default: 500. */
  readonly maxDepth?: number | undefined;
  /** How many pages links may add. Default: 10,000. */
  readonly maxLinkedPages?: number | undefined;
  /** How many pages are rendered at once. Default: 8. */
  readonly concurrency?: number | undefined;
  /** The milliseconds that one page may take, with its deferred values. Default: 60,000. */
  readonly timeout?: number | undefined;
}

export interface Settings {
  readonly entry: string;
  readonly origin: string | undefined;
  readonly base: string | undefined;
  readonly container: string | undefined;
  readonly exclude: readonly (string | RegExp)[];
  readonly maxDepth: number;
  readonly maxLinkedPages: number;
  readonly concurrency: number;
  readonly timeout: number;
}

export function settingsOf(given: string | PrerenderOptions): Settings {
  const options = typeof given === 'string' ? { entry: given } : given;
  const { entry, origin, base, container, exclude = [] } = options;
  const { maxDepth = 500, maxLinkedPages = 10_000, concurrency = 8, timeout = 60_000 } = options;

  check('entry', typeof entry === 'string' && entry !== '', "the path of the server entry, such as 'src/server.ts'");
  check('origin', origin === undefined || isOrigin(origin), "an origin with no path, such as 'https://example.com'");
  check('base', base === undefined || isPath(base), "a path such as '/shop/'");
  check('container', container === undefined || typeof container === 'string', 'the id of an element');
  check(
    'exclude',
    Array.isArray(exclude) && exclude.every((each) => isPath(each) || each instanceof RegExp),
    "an array of paths such as '/admin' and of regular expressions",
  );
  check('maxDepth', isCount(maxDepth, 0), 'a whole number from 0 up');
  check('maxLinkedPages', isCount(maxLinkedPages, 0), 'a whole number from 0 up');
  check('concurrency', isCount(concurrency, 1), 'a whole number from 1 up');
  check('timeout', isCount(timeout, 1), 'a whole number from 1 up');

  const limits = { maxDepth, maxLinkedPages, concurrency, timeout };
  return { entry, origin: origin && new URL(origin).origin, base, container, exclude, ...limits };
}

function check(name: string, isValid: boolean, expected: string): void {
  if (!isValid) throw new Error(`The option prerender.${name} must be ${expected}.`);
}

function isOrigin(value: string): boolean {
  return /^https?:\/\/[^/?#\\]+\/?$/i.test(value) && URL.canParse(value);
}

function isPath(value: unknown): boolean {
  return typeof value === 'string' && value.startsWith('/');
}

function isCount(value: number, lowest: number): boolean {
  return (Number.isInteger(value) || value === Infinity) && value >= lowest;
}
