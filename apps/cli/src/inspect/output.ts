// Formats the report as readable text.
import { alignColumns, MAX_LISTED_COLUMNS } from '../output/column-list.js';
import { escapeControls } from '../output/terminal.js';
import { plural, quoted } from '../output/wording.js';
import type { ColumnFacts, Report } from './report.js';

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

function tableRows({ dialect, columns, ambiguity, rows, badRows, unreadable }: Report): Rows {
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
    [
      'Rows',
      unreadable === undefined
        ? `${rows ?? 'unknown'}${badRows ? `, and ${plural(badRows, 'bad row')}` : ''}`
        : `unreadable at ${unreadable}`,
    ],
    ['Columns', columns.length],
  ];
}

/** A time at midnight in UTC is shown as its date. */
const valueText = (value: ColumnFacts['min'] = ''): string =>
  value instanceof Date
    ? value.toISOString().replace(/T00:00:00\.000Z$|\.000(?=Z$)/, '')
    : String(value);

function columnLines({ columns, rows }: Report): string[] {
  if (!columns) return [];
  const hasNames = columns.some(({ name }) => name);
  const line = (
    position: string,
    name: string,
    sample: string,
    profile: readonly string[],
  ): string[] => [
    position.padStart(2),
    ...(hasNames ? [name] : []),
    ...(rows === undefined ? [] : profile),
    sample,
  ];
  const listed = columns
    .slice(0, MAX_LISTED_COLUMNS)
    .map(({ position, name = '', sample, type = '', missing, min, max }) =>
      line(String(position), name, sample, [type, String(missing), valueText(min), valueText(max)]),
    );
  const heading = line('', 'name', 'first', ['type', 'missing', 'min', 'max']);
  return alignColumns([heading, ...listed], columns.length - listed.length);
}

export function formatReport(report: Report): string {
  const rows =
    report.confidence === null ? binaryRows(report) : [...textRows(report), ...tableRows(report)];
  return [
    ...rows.map(([label, value]) => `${`${label}:`.padEnd(LABEL_WIDTH)}${value}`),
    ...columnLines(report).map((line) => `  ${line}`),
  ]
    .map((line) => escapeControls(line))
    .join('\n');
}
