import { build } from 'esbuild';

/** Bundles as an app's production build would. */
export function bundle(options) {
  return build({
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    conditions: ['production', 'module'],
    logLevel: 'error',
    define: {
      'process.env.NODE_ENV': '"production"',
      ngDevMode: 'false',
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    ...options,
  });
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Prints a Markdown table. Numbers get three significant digits. */
export function printTable(rows) {
  const format = (cell) =>
    typeof cell === 'number' ? cell.toLocaleString('en', { maximumSignificantDigits: 3 }) : String(cell);
  const [head, ...body] = rows.map((row) => row.map(format));
  const widths = head.map((_, column) => Math.max(...[head, ...body].map((row) => row[column].length)));
  const rule = widths.map((width) => '-'.repeat(width));
  for (const row of [head, rule, ...body]) {
    console.log(`| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
  }
  console.log();
}
