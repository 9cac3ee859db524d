import { compilePattern, type Pattern } from '../match/pattern.js';
import { joinPath } from '../match/placed-route.js';
import { patternForAngular } from './angular.js';
import {
  nameOf,
  NOTES,
  Unknown,
  type AnalysisOptions,
  type Dialect,
  type PlainRoute,
  type PlainTable,
  type SourcePlace,
} from './plain-table.js';
import { problemOf } from './validity.js';

/** Why a route whose path fits may yet be passed over. */
export type Gate = 'condition' | 'canMatch' | 'parseParams' | 'pathMatch' | 'invalid';

/** One route at one place in the tree. */
export interface TableNode {
  /** Its index in the listing. */
  readonly id: number;
  /** What the table holds. `route` is the same object, or an empty one if the entry is not a route. */
  readonly entry: PlainRoute | Unknown;
  readonly route: PlainRoute;
  readonly parent: TableNode | undefined;
  readonly siblings: readonly TableNode[];
  readonly place: SourcePlace;
  readonly dialect: Dialect;
  /** For display: the route's own path, and its path from the root. */
  readonly path: string;
  readonly fullPath: string;
  /** Absent if the path is unknown, invalid or a matcher's. */
  readonly pattern: Pattern | undefined;
  /** Absent if unknown. */
  readonly outlet: string | undefined;
  readonly isFull: boolean;
  readonly redirectTo: string | Unknown | undefined;
  readonly gates: readonly Gate[];
  readonly problem: string | undefined;
  children: readonly TableNode[] | 'unknown' | undefined;
  /** Its children are a table that also contains this route. `children` then holds that table's existing nodes. */
  repeats: boolean;
}

export interface TableTree {
  readonly options: AnalysisOptions;
  readonly top: readonly TableNode[];
  /** Each before its children, in declared order. */
  readonly nodes: readonly TableNode[];
}

/**
 * Tables that mount each other can unfold exponentially. Past this many routes, a table that was already listed
 * elsewhere is treated as unknown.
 */
const MAX_NODES = 50_000;
const MAX_DEPTH = 200;

export function buildTree(table: PlainTable | Unknown, options: AnalysisOptions): TableTree {
  const { dialect: router = 'espalier', caseSensitive = true, live } = options;
  const nodes: TableNode[] = [];
  const open = new Map<PlainTable, TableNode[]>();
  const seen = new Set<PlainTable>();

  function addLevel(entries: PlainTable, parent: TableNode | undefined): TableNode[] {
    const siblings: TableNode[] = [];
    open.set(entries, siblings);
    seen.add(entries);
    for (const [index, entry] of entries.entries()) {
      const node = nodeOf(entry, index, parent, siblings);
      siblings.push(node);
      nodes.push(node);
      addChildren(node);
    }
    open.delete(entries);
    return siblings;
  }

  function addChildren(node: TableNode): void {
    const { children, loadChildren, [NOTES]: notes } = node.route;
    if (node.redirectTo !== undefined) return;
    const below: unknown = children || (loadChildren && (live?.childrenOf(node.route) ?? loadChildren));
    if (!Array.isArray(below)) {
      if (below || notes?.incomplete) node.children = 'unknown';
      return;
    }
    const isTooMuch = open.size >= MAX_DEPTH || (nodes.length >= MAX_NODES && seen.has(below));
    node.repeats = open.has(below);
    node.children = open.get(below) ?? (isTooMuch ? 'unknown' : addLevel(below, node));
  }

  function nodeOf(
    entry: PlainRoute | Unknown,
    index: number,
    parent: TableNode | undefined,
    siblings: TableNode[],
  ): TableNode {
    const route: PlainRoute = entry instanceof Unknown || typeof entry !== 'object' || !entry ? {} : entry;
    const notes = entry?.[NOTES] ?? {};
    const dialect = notes.dialect ?? parent?.dialect ?? (options.hasPatterns ? 'espalier' : router);
    const written = notes.standsFor ? (notes.standsFor.value as PlainRoute) : entry;
    const problem = problemOf(written, { index, isChild: Boolean(parent), router, dialect });
    const path = shownPath(route);
    const { file, line } = notes.file === undefined && problem ? (parent?.place ?? notes) : notes;
    return {
      id: nodes.length,
      entry,
      route,
      parent,
      siblings,
      place: { file, line },
      dialect,
      path,
      fullPath: joinPath(parent?.fullPath ?? '/', { path }),
      pattern: compiledPathOf(route, dialect, caseSensitive),
      outlet: knownOutletOf(route, entry instanceof Unknown || Boolean(notes.incomplete)),
      isFull: route.pathMatch === 'full',
      redirectTo: redirectOf(route),
      gates: gatesOf(route, problem),
      problem,
      children: undefined,
      repeats: false,
    };
  }

  return { options, top: addLevel(table instanceof Unknown ? [table] : table, undefined), nodes };
}

function shownPath({ path, matcher }: PlainRoute): string {
  if (matcher) return '<matcher>';
  return typeof path === 'string' ? path : '<unknown>';
}

function compiledPathOf({ path, matcher }: PlainRoute, dialect: Dialect, caseSensitive: boolean): Pattern | undefined {
  if (matcher || typeof path !== 'string') return undefined;
  try {
    return compilePattern(dialect === 'angular' ? patternForAngular(path) : path, caseSensitive);
  } catch {
    // The node's `problem` says why.
    return undefined;
  }
}

function knownOutletOf({ outlet }: PlainRoute, mayHaveMore: boolean): string | undefined {
  if (outlet) return typeof outlet === 'string' ? outlet : undefined;
  return mayHaveMore ? undefined : 'primary';
}

function redirectOf({ redirectTo }: PlainRoute): string | Unknown | undefined {
  if (redirectTo === undefined || redirectTo === null) return undefined;
  return typeof redirectTo === 'string' ? redirectTo : new Unknown(nameOf(redirectTo), {});
}

function gatesOf(route: PlainRoute, problem: string | undefined): Gate[] {
  const gates: Gate[] = [];
  if (route[NOTES]?.conditional || route[NOTES]?.incomplete || route.outlet instanceof Unknown) gates.push('condition');
  if (Array.isArray(route.canMatch) ? route.canMatch.length : route.canMatch) gates.push('canMatch');
  if (route.parseParams) gates.push('parseParams');
  if (route.pathMatch instanceof Unknown) gates.push('pathMatch');
  if (problem) gates.push('invalid');
  return gates;
}

/** The nodes that are declared below this one. */
export function ownChildren({ children, repeats }: TableNode): readonly TableNode[] {
  return repeats || typeof children !== 'object' ? [] : children;
}

/** From the top-level route down to this one. */
export function nodesDownTo(node: TableNode): TableNode[] {
  return node.parent ? [...nodesDownTo(node.parent), node] : [node];
}

export function isCatchAll(node: TableNode): boolean {
  return node.pattern?.path === '**';
}

/** Its children or its destination are not known. */
export function endsInUnknown({ children, redirectTo }: TableNode): boolean {
  return children === 'unknown' || redirectTo instanceof Unknown;
}

/** Whether the route may be passed over although its path fits, in a run where `other` is in the table. */
export function mayRefuse({ gates, route, outlet }: TableNode, other: TableNode): boolean {
  const { conditions, incomplete } = route[NOTES] ?? {};
  const given = other.route[NOTES]?.conditions;
  const isThere = outlet && !incomplete && conditions?.every((condition) => given?.includes(condition));
  return gates.some((gate) => gate !== 'condition' || !isThere);
}
