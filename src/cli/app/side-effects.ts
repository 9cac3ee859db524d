import type { Evaluator } from '../evaluate/evaluator.js';
import type { SourceFile } from '../source/source-file.js';
import type { Sources } from '../source/sources.js';

/** A call, a loop or a condition that is not indented. Parsing every file to be sure would take too long. */
const TOP_LEVEL_EFFECT = /(?:^|; ?)(?:[\w$.]+\(|(?:for|if) ?\()/m;

/**
 * A module may add routes to another module's table as it loads. Runs those that look as if they might, in load order.
 */
export function runSideEffects(files: ReadonlySet<SourceFile>, evaluator: Evaluator): void {
  const { sources } = evaluator;
  const importedForEffects = new Set(
    [...files].flatMap((file) =>
      file.imports.filter(({ isForEffects }) => isForEffects).map(({ specifier }) => sources.imported(file, specifier)),
    ),
  );
  for (const file of inLoadOrder(files, sources)) {
    if (importedForEffects.has(file) || TOP_LEVEL_EFFECT.test(file.text)) {
      evaluator.moduleOf(file).run();
    }
  }
}

/** Uses a loop and not recursion, because a long chain of imports could overflow the call stack. */
function inLoadOrder(files: ReadonlySet<SourceFile>, sources: Sources): Set<SourceFile> {
  const entered = new Set<SourceFile>();
  const loaded = new Set<SourceFile>();
  const pending = [...files].reverse();
  for (let file = pending.pop(); file; file = pending.pop()) {
    if (entered.has(file)) {
      loaded.add(file);
      continue;
    }
    entered.add(file);
    const imported = file.imports.flatMap(({ specifier }) => sources.imported(file, specifier) ?? []);
    pending.push(file, ...imported.filter((each) => !entered.has(each)).reverse());
  }
  return loaded;
}
