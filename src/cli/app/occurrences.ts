import type { Node } from 'oxc-parser';
import type { Evaluator } from '../evaluate/evaluator.js';
import { scopeInside } from '../evaluate/in-place.js';
import type { Scope } from '../evaluate/scope.js';
import type { SourceFile } from '../source/source-file.js';
import { walk } from '../source/syntax.js';

export interface Occurrence {
  readonly node: Node;
  readonly scope: Scope;
  /** Outermost first. */
  readonly ancestors: readonly Node[];
}

/** The wanted nodes of these files. A file is parsed only if its text fits `hint`. */
export function findNodes(
  evaluator: Evaluator,
  sources: Iterable<SourceFile>,
  hint: RegExp,
  isWanted: (node: Node) => boolean,
): Occurrence[] {
  const found: Occurrence[] = [];
  for (const source of sources) {
    if (!hint.test(source.text)) continue;
    walk(source.program, (node, above) => {
      if (isWanted(node)) found.push({ node, ancestors: [...above], scope: scopeInside(evaluator, source, above) });
    });
  }
  return found;
}
