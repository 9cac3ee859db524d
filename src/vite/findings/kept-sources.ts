import type { Resolver } from '../../cli/project/resolver.js';
import { SourceFile } from '../../cli/source/source-file.js';
import { Sources, type ReadProblem } from '../../cli/source/sources.js';

/** The files of one check. Parsing takes most of the time, so a file whose text is as before keeps its syntax tree. */
export class KeptSources extends Sources {
  readonly modules = new Map<string, SourceFile>();
  readonly #earlier: ReadonlyMap<string, SourceFile> | undefined;

  constructor(base: string, resolver: Resolver, earlier: KeptSources | undefined) {
    super(base, resolver);
    this.#earlier = earlier?.modules;
  }

  override get problems(): ReadProblem[] {
    const faults = [...this.modules.values()].flatMap(({ name, fault }) =>
      fault
        ? { ...fault, file: name, message: `A syntax error keeps this file from being read in full: ${fault.message}` }
        : [],
    );
    return [...super.problems, ...faults];
  }

  override module(path: string): SourceFile {
    let source = this.modules.get(path);
    if (!source) {
      const { name, text } = this.text(path);
      const known = this.#earlier?.get(path);
      this.modules.set(path, (source = known?.text === text ? known : new SourceFile(path, name, text)));
    }
    return source;
  }
}
