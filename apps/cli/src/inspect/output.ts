// Formats the report as readable text.
import { listColumns } from '../output/column-list.js';
import { escapeControls } from '../output/terminal.js';
import { plural, quoted } from '../output/wording.js';
import type { Report } from './report.js';

type Rows = readonly (readonly [label: string, value: string | number])[];

const LABEL_WIDTH = 17;
const NAMED_DELIMITERS: Readonly<Record<string, string>> = {
  '\t': 'tab',
  whitespace: 'whitespace',
};

function textRows(report: Report): Rows {
  const { lineEnds, longestLine, firstInvalid: bad } = report;
  const ends = Object.entries(lineEnds)
    .filter(([, count]) => count > 0)
    .map(([name, count]) => `${count} ${name.toUpperCase()}`);
  return [
    ['Likely encoding', report.encoding],
    ['Confidence', `${Math.round(100 * report.confidence!)}%`],
    ['Byte order mark', report.bom ?? 'none'],
    ['Bytes', report.bytes],
    ['Lines', report.lines],
    ['Line ends', `${ends.join(', ') || 'none'}${ends.length > 1 ? ' (mixed)' : ''}`],
    ['Final newline', report.finalNewline ? 'yes' : 'no'],
    [
      'Longest line',
      longestLine ? `line ${longestLine.line}, ${longestLine.length} bytes` : 'none',
    ],
    [
      'First invalid',
      bad
        ? `${bad.bytes} is not ${bad.encoding}, at line ${bad.line}, column ${bad.column} (offset ${bad.offset}): ${bad.context}`
        : 'none',
    ],
  ];
}

function binaryRows({ encoding, fileType, bytes }: Report): Rows {
  return [
    ['Likely encoding', fileType ? `${encoding} (${fileType.description})` : encoding],
    ['Bytes', bytes],
  ];
}

function tableRows({ dialect, columns, ambiguity }: Report): Rows {
  if (ambiguity !== null) return [['Dialect', `unclear: ${ambiguity}`]];
  if (!dialect || !columns) return [];
  const { delimiter, header, skipLines, comment, decimal } = dialect;
  const traits = [
    `delimiter ${NAMED_DELIMITERS[delimiter] ?? quoted(delimiter)}`,
    header ? 'a header' : 'no header',
    skipLines > 0 && `${plural(skipLines, 'line')} to skip`,
    comment !== null && `comments start with ${quoted(comment)}`,
    decimal === ',' && 'decimal comma',
  ];
  return [
    ['Dialect', dialect.format ?? traits.filter(Boolean).join(', ')],
    ['Columns', columns.length],
  ];
}

export function formatReport(report: Report): string {
  const rows =
    report.confidence === null ? binaryRows(report) : [...textRows(report), ...tableRows(report)];
  return [
    ...rows.map(([label, value]) => `${`${label}:`.padEnd(LABEL_WIDTH)}${value}`),
    ...listColumns(report.columns ?? []).map((line) => `  ${line}`),
  ]
    .map((line) => escapeControls(line))
    .join('\n');
}
