import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { EXAMPLE } from './app.js';

test('the example type-checks under strict', () => {
  const { config } = ts.readConfigFile(join(EXAMPLE, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, EXAMPLE);
  const program = ts.createProgram(fileNames, options);
  // The example's files alone. The router's source has its own check, in which no app has filled in `Register`.
  const problems = fileNames.flatMap((name) => ts.getPreEmitDiagnostics(program, program.getSourceFile(name)));

  expect(fileNames).toContain(join(EXAMPLE, 'src/main.ts'));
  expect(ts.formatDiagnostics([...errors, ...problems], ts.createCompilerHost(options))).toBe('');
});
