import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { EXAMPLE } from './app.js';

const MISTAKES = join(EXAMPLE, 'src/mistakes.ts');

// If the table's type collapsed, as it would on a cycle through its views, these would compile.
const MISTAKES_TEXT = `
import { page } from './language/page.js';
import { link } from './ui/link.js';
import type { ConsolePage } from './console/console-page.js';
declare const view: ConsolePage;

// @ts-expect-error: no such path
link(page({ to: '/projcts/list' }), '');
// @ts-expect-error: a param is missing
link(page({ to: '/projects/:project/overview' }), '');
// @ts-expect-error: the screen is parsed as a number
link(page({ to: '/prototypes/:prototype/screens/:screen', params: { prototype: 'a', screen: 'b' } }), '');
// @ts-expect-error: no such outlet
link({ outlets: { sidebar: null } }, '');
// @ts-expect-error: no such path in this outlet
link({ outlets: { inbox: { to: 'feed/news' } } }, '');
// @ts-expect-error: the resolver gives a project
view.route.snapshot.data.project.price;
`;

test('the example type-checks under strict, and a wrong link in it would not', () => {
  const { config } = ts.readConfigFile(join(EXAMPLE, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, EXAMPLE);
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === MISTAKES ? MISTAKES_TEXT : ts.sys.readFile(name));
  const files = [...fileNames, MISTAKES];
  const program = ts.createProgram(files, options, host);
  // The example's files alone. The router's source has its own check, in which no app has filled in `Register`.
  const problems = files.flatMap((name) => ts.getPreEmitDiagnostics(program, program.getSourceFile(name)));

  expect(fileNames).toContain(join(EXAMPLE, 'src/main.ts'));
  expect(ts.formatDiagnostics([...errors, ...problems], host)).toBe('');
});
