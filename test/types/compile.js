import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { writeFiles } from '../support/markdown.js';
import { firstOf } from '../support/release.js';

/** The newest, which is also by far the quickest. Before a release, the older ones too. */
export const compilers = firstOf(['typescript-7', 'typescript', 'typescript-5']);

export const compilerOptions = {
  target: 'ES2022',
  lib: ['ES2023', 'DOM', 'ESNext.Disposable'],
  module: 'NodeNext',
  jsx: 'react-jsx',
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

/** Checks `files` against dist/, which the package's own name leads to. Gives each error with its place and text. */
export async function compile(compiler, name, files, options) {
  const folder = `.cache/types/${compiler}/${name}`;
  const config = {
    compilerOptions: { ...compilerOptions, ...options },
    files: files.map((file) => `../../../../${file}`),
  };
  writeFiles(folder, { 'tsconfig.json': JSON.stringify(config) });
  const { failed, output } = await new Promise((resolve) => {
    const args = [`node_modules/${compiler}/bin/tsc`, '-p', folder, '--pretty', 'false'];
    // Beside other tests, the threads and the frequent garbage collection of TypeScript 7 double its work.
    if (compiler === 'typescript-7') args.push('--singleThreaded');
    const env = { ...process.env, GOGC: '400' };
    execFile(process.execPath, args, { env }, (error, out, err) =>
      resolve({ failed: Boolean(error), output: out + err }),
    );
  });
  if (failed && !output) throw new Error(`${compiler} failed without a message`);
  return output
    .split(/\n(?=\S)/)
    .filter((text) => text.trim())
    .map((text) => ({ place: /^(.+?\(\d+),/.exec(text)?.[1].replace('(', ':'), text }));
}

/** The errors that `// error: text` comments announce, each for the line below it. */
export function expectedErrors(files) {
  return files.flatMap((file) =>
    readFileSync(file, 'utf8')
      .split('\n')
      .flatMap((line, index) => {
        const text = /^\s*\/\/ error: (.*)/.exec(line)?.[1];
        return text ? [{ place: `${file}:${index + 2}`, text }] : [];
      }),
  );
}

/** What is wrong with a compiler's answer: errors that nobody announced, and announced ones that are missing. */
export function mismatches(actual, expected) {
  const agree = (error, wanted) => error.place === wanted.place && error.text.includes(wanted.text);
  return [
    ...actual.filter((error) => !expected.some((wanted) => agree(error, wanted))).map(({ text }) => text),
    ...expected
      .filter((wanted) => !actual.some((error) => agree(error, wanted)))
      .map(({ place, text }) => `${place} should fail with: ${text}`),
  ];
}
