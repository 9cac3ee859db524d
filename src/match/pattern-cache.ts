import { compilePattern, type Pattern } from './pattern.js';

/** Links may be built from text that never repeats, so patterns are not kept without end. */
const MAX_PATTERNS = 2000;

const exactPatterns = /* @__PURE__ */ new Map<string, Pattern>();
const caselessPatterns = /* @__PURE__ */ new Map<string, Pattern>();

/** Most paths, such as '' and ':id', stand in many tables and links. A pattern never changes, so all share one. */
export function cachedPattern(path: string, caseSensitive = true): Pattern {
  const patterns = caseSensitive ? exactPatterns : caselessPatterns;
  let pattern = patterns.get(path);
  if (!pattern) {
    if (patterns.size >= MAX_PATTERNS) patterns.clear();
    patterns.set(path, (pattern = compilePattern(path, caseSensitive)));
  }
  return pattern;
}
