import { build } from 'esbuild';
import { expect, test } from 'vitest';

/** A file that only that piece needs. */
const OWN_FILES = {
  withPatterns: 'src/angular/patterns/wrap.ts',
  injectLink: 'src/target/resolve.ts',
  injectAllParams: 'src/angular/params.ts',
  provideKeepAlive: 'src/angular/keep-alive.ts',
  provideOutletsInQuery: 'src/angular/outlets/provider.ts',
  provideScrollRestoration: 'src/browser/scroll/engine.ts',
  provideForgivingUrls: 'src/angular/serializer.ts',
};

async function bundle(contents) {
  const stdin = { contents, resolveDir: 'src/angular' };
  const settings = { bundle: true, minify: true, format: 'esm', packages: 'external', write: false, metafile: true };
  const { inputs, exports } = Object.values((await build({ stdin, ...settings })).metafile.outputs)[0];
  return { exports, files: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0) };
}

test('these are all the exports', async () => {
  expect((await bundle("export * from './index.ts'")).exports).toEqual(Object.keys(OWN_FILES).sort());
});

/** This one reads URLs as `provideForgivingUrls` does. */
const INCLUDED = { provideOutletsInQuery: [OWN_FILES.provideForgivingUrls] };

test.for(Object.entries(OWN_FILES))('%s brings in no other piece, nor the core router', async ([name, file]) => {
  const { files } = await bundle(`export { ${name} } from './index.ts'`);
  const pieces = files.filter((each) => Object.values(OWN_FILES).includes(each) || each.startsWith('src/navigation/'));
  expect(new Set(pieces)).toEqual(new Set([file, ...(INCLUDED[name] ?? [])]));
});
