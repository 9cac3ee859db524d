// Reads path aliases from a tsconfig. oxc-resolver can too, but fails if the file extends a package that is not
// installed.

import { dirname, join, resolve } from 'node:path';
import { isFile } from '../source/text-file.js';
import { asConfig, asText, asTexts, foldersUp, type Config, type Configs } from './files.js';

export interface Aliases {
  readonly baseUrl?: string;
  readonly paths?: Config;
  /** The folder of the file that gives `paths`. */
  readonly pathsFrom?: string;
}

export function readAliases(path: string, configs: Configs, seen = new Set<string>()): Aliases {
  if (seen.has(path)) {
    return {};
  }
  seen.add(path);
  const folder = dirname(path);
  const config = configs.read(path);
  const { baseUrl, paths } = asConfig(config.compilerOptions);
  const referenced = Object.values(asConfig(config.references)).map((each) => asText(asConfig(each).path));
  // A tsconfig that only lists others leaves its options to them.
  const isSolution = seen.size === 1 && !paths && !config.extends;
  const inherited = asTexts(isSolution ? referenced : config.extends)
    .flatMap((name) => findTsconfig(name, folder) ?? [])
    .map((base) => readAliases(base, configs, seen));
  return Object.assign(
    {},
    ...inherited,
    typeof baseUrl === 'string' && { baseUrl: resolve(folder, baseUrl) },
    paths && { paths: asConfig(paths), pathsFrom: folder },
  ) as Aliases;
}

function findTsconfig(name: string, folder: string): string | undefined {
  const starts = [resolve(folder, name), ...foldersUp(folder).map((each) => join(each, 'node_modules', name))];
  return starts.flatMap((start) => [start, `${start}.json`, join(start, 'tsconfig.json')]).find(isFile);
}

/** The paths that a specifier stands for, by the entry of `paths` that fits it best. */
export function aliasTargets({ baseUrl, paths = {}, pathsFrom = '' }: Aliases, specifier: string): string[] {
  let best: { pattern: string; length: number; middle: string } | undefined;
  for (const pattern of Object.keys(paths)) {
    const [start = '', end] = pattern.split('*');
    const fits = end === undefined ? specifier === start : specifier.startsWith(start) && specifier.endsWith(end);
    const length = end === undefined ? Infinity : start.length;
    if (fits && length > (best?.length ?? -1)) {
      best = { pattern, length, middle: specifier.slice(start.length, specifier.length - (end?.length ?? 0)) };
    }
  }
  return asTexts(best && paths[best.pattern]).map((target) =>
    resolve(
      baseUrl ?? pathsFrom,
      target.replace('${configDir}', '.').replace('*', () => best!.middle),
    ),
  );
}
