// Findings as text for the terminal, and as a notice for Vite's overlay.

import { resolve } from 'node:path';
import type { ErrorPayload } from 'vite';
import type { Report } from '../../cli/findings.js';
import { printReport } from '../../cli/print/findings.js';
import { count, painter, placeText, wantsColour } from '../../cli/print/style.js';
import { isFile, readText } from '../../cli/source/text-file.js';
import type { CheckResult } from './check.js';

const MAX_IN_OVERLAY = 20;
const MAX_FRAME_WIDTH = 160;

export function totalsOf(reports: readonly Report[]): string {
  const totals = ['error', 'warning', 'hint'].flatMap((severity) => {
    const { length } = reports.filter((report) => report.severity === severity);
    return length ? count(length, severity) : [];
  });
  return totals.join(', ');
}

export function terminalText({ reports, errorMessage }: CheckResult): string {
  const paint = painter(wantsColour(process.stderr, process.env));
  if (errorMessage) {
    const reason = errorMessage.split('\n').map((line) => paint(line));
    return `[espalier] Routes and links were not checked. ${reason.join('\n')}\nTo stop checking, give espalier({ check: false }).`;
  }
  if (!reports.length) return `[espalier] ${paint('No problems found.', 'green')}`;
  return [`[espalier] ${totalsOf(reports)}`, '', ...reports.flatMap((report) => printReport(report, paint))].join('\n');
}

/** The gravest finding with its source, and the others below. The overlay makes links of absolute paths. */
export function noticeOf(reports: readonly Report[], folder: string): ErrorPayload['err'] | undefined {
  const [first, ...others] = reports.toSorted(
    (a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'),
  );
  if (!first) return undefined;
  const file = resolve(folder, first.file);
  const listed = others.slice(0, MAX_IN_OVERLAY).map(({ severity, rule, message, ...place }) => {
    return `${resolve(folder, placeText(place))}:1  ${severity}  ${rule}\n  ${message}`;
  });
  const unlisted = others.length - listed.length;
  return {
    plugin: 'espalier',
    message: `${first.severity} ${first.rule}: ${first.message}`,
    loc: { file, line: first.line, column: 1 },
    frame: frameOf(file, first.line),
    stack: [
      ...listed,
      ...(unlisted ? [`The terminal has ${unlisted} more.`] : []),
      'To silence a finding, put the comment "espalier-ignore <rule>" above its line.',
    ].join('\n\n'),
  };
}

function frameOf(file: string, line: number): string {
  const lines = isFile(file) ? readText(file).split('\n') : [];
  const first = Math.max(line - 2, 1);
  const width = String(line + 2).length;
  return lines
    .slice(first - 1, line + 2)
    .flatMap((whole, index) => {
      const text = whole.slice(0, MAX_FRAME_WIDTH);
      const numbered = `${String(first + index).padEnd(width)} |  ${text}`;
      const marks = text.replace(/\S.*/, (code) => '^'.repeat(code.length));
      return first + index === line ? [numbered, `${' '.repeat(width)} |  ${marks}`] : numbered;
    })
    .join('\n');
}
