import type { Rollup } from 'vite';

/** Which files of a build a module needs. */
export class Chunks {
  readonly #bundle: Rollup.OutputBundle;
  readonly #homes = new Map<string, Rollup.OutputChunk>();

  constructor(bundle: Rollup.OutputBundle) {
    this.#bundle = bundle;
    const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
    for (const chunk of chunks) for (const id of chunk.moduleIds) this.#homes.set(id, chunk);
    // An `import()` asks for the facade, which may do no more than pass on the exports of another chunk.
    for (const chunk of chunks) if (chunk.facadeModuleId) this.#homes.set(chunk.facadeModuleId, chunk);
  }

  chunkOf(path: string): Rollup.OutputChunk | undefined {
    return this.#homes.get(path.replaceAll('\\', '/'));
  }

  /** The modules' chunks with all that they import statically. Styles are in the order in which Vite applies them. */
  filesOf(paths: readonly string[]): string[] {
    return this.withImports(paths.flatMap((path) => this.chunkOf(path)?.fileName ?? []));
  }

  withImports(names: readonly string[]): string[] {
    const files = new Set<string>();
    const add = (name: string): void => {
      const chunk = this.#bundle[name];
      if (files.has(name) || chunk?.type !== 'chunk') return;
      files.add(name);
      chunk.imports.forEach(add);
      for (const style of chunk.viteMetadata?.importedCss ?? []) files.add(style);
    };
    names.forEach(add);
    return [...files];
  }
}
