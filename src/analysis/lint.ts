import { paramNames } from '../match/pattern.js';
import { adviceOf } from '../support/messages.js';
import { respell } from '../support/respell.js';
import { warnings } from '../support/warnings.js';
import { isNewPattern, newPatternIn, writtenName } from './angular.js';
import type { Subject } from './explain.js';
import { label, mention, type Fault, type Rule, type Severity } from './finding.js';
import { faultOfRedirect } from './lint-redirects.js';
import { componentOf, type ListedRoute } from './list.js';
import { NOTES, Unknown, type SourcePlace } from './plain-table.js';
import { nodesDownTo, ownChildren, type TableNode, type TableTree } from './tree.js';
import { findUnreachable, type Unreachable } from './unreachable.js';

export interface Finding extends SourcePlace {
  readonly rule: Rule;
  readonly severity: Severity;
  readonly message: string;
  readonly route: ListedRoute;
  /** The other routes that the message names. */
  readonly related: readonly ListedRoute[];
}

/** The findings, in table order. A route that is mounted in several places gets each finding only once. */
export function lint(subject: Subject): Finding[] {
  const { tree, rows } = subject;
  const dead = findUnreachable(tree);
  const isDead = (node: TableNode): boolean => nodesDownTo(node).some((each) => dead.has(each));
  const reachable = tree.nodes.filter((node) => !isDead(node));
  const alive = new Set(reachable.map(identityOf));

  const faults = [
    ...tree.nodes.map((node) => faultOfSpelling(node) ?? faultOfMeaning(node)),
    ...reachable.map(faultOfParams),
    ...twinFaults(tree, dead),
  ];
  for (const [node, why] of dead) {
    if (!alive.has(identityOf(node)) && !(node.parent && isDead(node.parent)))
      faults.push(faultOfUnreachable(node, why));
  }
  faults.push(...redirectFaults(subject, reachable));

  const reported = new Map<unknown, Set<Rule>>();
  const findings: Finding[] = [];
  for (const fault of faults.filter((each) => each !== undefined).sort((a, b) => a.node.id - b.node.id)) {
    const { rule, severity, message, node, related = [] } = fault;
    const key = node.entry === node.route ? node.route : node;
    const rules = reported.get(key) ?? new Set();
    if (rules.has(rule)) continue;
    reported.set(key, rules.add(rule));
    const route = rows[node.id]!;
    findings.push({ rule, severity, message, ...node.place, route, related: related.map(({ id }) => rows[id]!) });
  }
  return findings;
}

function identityOf({ entry, route }: TableNode): unknown {
  return route[NOTES]?.original ?? entry;
}

function faultOfSpelling(node: TableNode): Fault | undefined {
  if (node.problem) {
    const where = node.entry === node.route && node.path !== '<unknown>' ? node : node.parent;
    const message = `The route ${where ? label(where) : 'table'} is invalid: ${node.problem}`;
    return { rule: 'invalid-route', severity: 'error', node, message };
  }
  const part = node.dialect === 'angular' && newPatternIn(node.path);
  if (!part) return undefined;
  const reading = part.startsWith(':') ? `a required param named "${part.slice(1)}"` : 'plain text';
  const message = `Angular's router reads "${part}" in ${label(node)} as ${reading}. Pass the table through espalier/angular, or use a matcher.`;
  return { rule: 'unsupported-pattern', severity: 'error', node, message };
}

function faultOfMeaning(node: TableNode): Fault | undefined {
  const respelling = node.pattern && respell(node.path);
  if (!respelling) return undefined;
  // Angular's own router has neither our patterns nor escapes, so advice that needs them would be wrong there.
  const isAngular = node.dialect === 'angular';
  if (isAngular && isNewPattern(respelling.path)) return undefined;
  const message = warnings['misleading-path'](
    node.path,
    adviceOf(isAngular ? { ...respelling, marks: [] } : respelling),
  );
  return { rule: 'misleading-path', severity: 'warning', node, message };
}

function faultOfUnreachable(node: TableNode, { cause, by }: Unreachable): Fault {
  const why = {
    shadowed: `${mention(by)} comes first and takes its URLs. Move it before that route, or remove it.`,
    'after-wildcard': `it comes after the catch-all ${mention(by)}. Move it before that route, or remove it.`,
    'under-full-parent': `${mention(by)} has pathMatch: 'full', which leaves no segment for it. Remove that pathMatch.`,
  };
  // A redirect that repeats an earlier one is redundant, but nothing is lost.
  const takers = [by, ...ownChildren(by).filter(({ path }) => !path)];
  const isRepeat =
    cause === 'shadowed' &&
    typeof node.redirectTo === 'string' &&
    takers.some(({ redirectTo }) => redirectTo === node.redirectTo);
  return {
    rule: cause,
    severity: isRepeat ? 'warning' : 'error',
    node,
    message: `${label(node)} can never match: ${why[cause]}`,
    related: [by],
  };
}

/** A redirect is reported only if it fails wherever it is mounted, and a loop only at its first route. */
function redirectFaults(subject: Subject, reachable: readonly TableNode[]): Fault[] {
  const working = new Set<unknown>();
  const looping = new Set<TableNode>();
  const faults: Fault[] = [];
  for (const node of reachable) {
    if (node.redirectTo === undefined || looping.has(node) || nodesDownTo(node).some(faultOfSpelling)) continue;
    const fault = faultOfRedirect(subject, node);
    if (fault) faults.push(fault);
    else working.add(node.entry);
    if (fault?.rule === 'redirect-loop') for (const other of fault.related!) looping.add(other);
  }
  return faults.filter(({ node }) => !working.has(node.entry));
}

function paramNamesOf({ pattern }: TableNode): string[] {
  return pattern?.parts.flatMap(paramNames) ?? [];
}

function faultOfParams(node: TableNode): Fault | undefined {
  for (const name of paramNamesOf(node)) {
    const owner = nodesDownTo(node).findLast((above) => above !== node && paramNamesOf(above).includes(name));
    if (!owner) continue;
    const message = `The param :${writtenName(name)} of ${label(node)} hides that of ${mention(owner)}. Rename one.`;
    return { rule: 'hidden-param', severity: 'warning', node, message, related: [owner] };
  }
  return undefined;
}

/** Finds pairs such as `user` and `user/:id` that show the same component, and could be one route. */
function twinFaults({ nodes }: TableTree, dead: ReadonlyMap<TableNode, Unreachable>): Fault[] {
  const pages = nodes.filter((node) => node.pattern && !node.children && !dead.has(node) && componentKeyOf(node));
  const keyOf = (node: TableNode, path: string): string => `${node.parent?.id} ${node.outlet} ${path}`;
  const byPath = new Map(pages.map((node) => [keyOf(node, node.path), node]));

  return pages.flatMap((node): Fault[] => {
    const [, base = '', param] = /^(?:(.*)\/)?(:[^/?*+]+)$/.exec(node.path) ?? [];
    const twin = param && byPath.get(keyOf(node, base));
    if (!twin || componentKeyOf(twin) !== componentKeyOf(node)) return [];
    const means = node.dialect === 'angular' ? 'With espalier/angular, the' : 'The';
    const message = `${label(node)} and ${mention(twin)} show the same component, which is rebuilt between them. ${means} one path "${node.path}?" would keep it.`;
    return [{ rule: 'twin-routes', severity: 'hint', node, message, related: [twin] }];
  });
}

function componentKeyOf(node: TableNode): unknown {
  const view = componentOf(node) ?? node.route.loadComponent;
  return view instanceof Unknown ? view.text : view;
}
