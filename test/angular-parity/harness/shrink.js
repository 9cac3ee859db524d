import { compareCase } from './compare.js';

const REQUIRED = ['id', 'path', 'matcher', 'url', 'go', 'link', 'commands', 'steps', 'routes', 'options', 'to'];

/** Every copy of `value` that lacks one item or one key, the largest cuts first. */
function* smaller(value) {
  if (typeof value !== 'object' || !value) return;
  const keys = Object.keys(value).reverse();
  const isList = Array.isArray(value);
  for (const key of keys) {
    if (isList) yield value.toSpliced(key, 1);
    else if (!REQUIRED.includes(key)) yield Object.fromEntries(Object.entries(value).filter(([name]) => name !== key));
    if (isList && value[key]?.children) yield value.toSpliced(key, 1, ...value[key].children);
  }
  for (const key of keys) {
    for (const part of smaller(value[key])) yield isList ? value.with(key, part) : { ...value, [key]: part };
  }
}

/** Cuts a disagreement's case down for as long as the same things still differ. */
export async function shrink(found) {
  const cut = ({ testCase, index }) => ({ ...testCase, steps: testCase.steps.slice(0, index + 1) });
  for (let skipped = 0, hasShrunk = false; ;) {
    const candidate = smaller(cut(found)).drop(skipped).next().value;
    if (!candidate && !hasShrunk) return { ...found, testCase: cut(found) };
    if (!candidate) [skipped, hasShrunk] = [0, false];
    else {
      // A cut may leave a table that Angular refuses.
      const again = candidate.steps[0]?.url && (await compareCase(candidate).catch(() => undefined));
      const isSame = again && again.keys[0] === found.keys[0] && again.theirs.error === found.theirs.error;
      if (isSame) [found, hasShrunk] = [again, true];
      else skipped++;
    }
  }
}

/** Of two lists, only the lines from where they part. */
function excerpt(value, other) {
  if (!Array.isArray(value)) return String(value);
  const start = value.findIndex((line, index) => line !== other[index]);
  return start < 0 ? '(ends here)' : value.slice(start, start + 3).join('\n              ');
}

export function explain(seed, { testCase, keys, theirs, ours, theirNotes, ourNotes }) {
  const lines = [`seed ${seed}: ${keys.join(', ')} differ at the last step of`, JSON.stringify(testCase)];
  for (const key of keys) {
    lines.push(`  ${key}`, `    angular:  ${excerpt(theirs[key], ours[key])}`);
    lines.push(`    espalier: ${excerpt(ours[key], theirs[key])}`);
  }
  if (theirNotes.error) lines.push(`  angular threw: ${theirNotes.error.message}`);
  if (ourNotes.error) lines.push(`  espalier threw: ${ourNotes.error.message}`);
  return lines.join('\n');
}
