import { EMPTY, isEmpty, own, sameEntries } from '../support/records.js';
import { serializeSegment, serializeUrl } from './serialize.js';

export type Params = Readonly<Record<string, string>>;

/** A key that stands more than once has an array of its values. */
export type QueryParams = Readonly<Record<string, string | readonly string[]>>;

export interface ParamMap {
  readonly keys: string[];
  has(name: string): boolean;
  /** The first value, or null. */
  get(name: string): string | null;
  getAll(name: string): string[];
}

export function paramMapOf(params: QueryParams): ParamMap {
  const getAll = (name: string): string[] => [own(params, name) ?? []].flat();
  return {
    // Read on demand, as the data cache takes a look at all keys to mean that a resolver depends on all.
    get keys() {
      return Object.keys(params);
    },
    has: (name) => Object.hasOwn(params, name),
    get: (name) => getAll(name)[0] ?? null,
    getAll,
  };
}

/** What stands between two slashes, decoded: `list;sort=name`. */
export class UrlSegment {
  readonly path: string;
  /** The matrix params. */
  readonly parameters: Params;

  constructor(path: string, parameters: Params = EMPTY) {
    this.path = path;
    this.parameters = parameters;
  }

  get parameterMap(): ParamMap {
    return paramMapOf(this.parameters);
  }

  toString(): string {
    return serializeSegment(this);
  }
}

export type Outlets = Readonly<Record<string, UrlSegmentGroup>>;

/** A run of segments, and the outlets that branch off after its last. */
export class UrlSegmentGroup {
  readonly segments: readonly UrlSegment[];
  readonly children: Outlets;

  constructor(segments: readonly UrlSegment[], children: Outlets = EMPTY) {
    this.segments = segments;
    this.children = children;
  }

  hasChildren(): boolean {
    return !isEmpty(this.children);
  }

  /** Its own segments, without the outlets below them. */
  toString(): string {
    return this.segments.join('/');
  }
}

/** A parsed URL. The root has no segments of its own: the path is its `primary` child. */
export class UrlTree {
  readonly root: UrlSegmentGroup;
  readonly queryParams: QueryParams;
  readonly fragment: string | null;

  constructor(root: UrlSegmentGroup, queryParams: QueryParams = EMPTY, fragment: string | null = null) {
    this.root = root;
    this.queryParams = queryParams;
    this.fragment = fragment;
  }

  get queryParamMap(): ParamMap {
    return paramMapOf(this.queryParams);
  }

  toString(): string {
    return serializeUrl(this);
  }
}

/** The root of a URL that has no named outlets. */
export function plainRoot(segments: readonly UrlSegment[]): UrlSegmentGroup {
  return new UrlSegmentGroup([], segments.length ? { primary: new UrlSegmentGroup(segments) } : EMPTY);
}

export function hasNamedOutlets({ children }: UrlSegmentGroup): boolean {
  for (const name in children) {
    if (name !== 'primary' || hasNamedOutlets(children[name]!)) return true;
  }
  return false;
}

export function sameSegment(a: UrlSegment, b: UrlSegment): boolean {
  return a.path === b.path && sameEntries(a.parameters, b.parameters);
}

/** Leaves matrix params aside. */
export function samePath(a: UrlSegment, b: UrlSegment): boolean {
  return a.path === b.path;
}
