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

export function findNodes(
  evaluator: Evaluator,
  sources: readonly SourceFile[],
  isWanted: (node: Node) => boolean,
): Occurrence[] {
  const found: Occurrence[] = [];
  for (const source of sources) {
    walk(source.program, (node, above) => {
      if (isWanted(node)) {
        found.push({ node, ancestors: [...above], scope: scopeInside(evaluator, source, above) });
      }
    });
  }
  return found;
}

/** Parsing takes most of the time, so a file is looked at only if its text gives a reason. */
export function mentioning(hint: RegExp, sources: Iterable<SourceFile>): SourceFile[] {
  return [...sources].filter(({ text }) => hint.test(text));
}
