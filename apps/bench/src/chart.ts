import { type Row, times } from './results.js';

const [WIDTH, LABELS, ROW, TOP] = [760, 330, 32, 60];
const BAR = 12;
const COLOURS = ['#2f6fb3', '#d98324'];
const TITLE = 'Whole programs: times as fast as the peer';

interface Group extends Pick<Row, 'title' | 'peer'> {
  /** One for each series. */
  readonly ratios: readonly number[];
}

const text = (markdown: string): string =>
  markdown.replaceAll('`', '').replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function bar(x: number, y: number, width: number, series: number, label: string): string {
  return `  <rect x="${x}" y="${y}" width="${width}" height="${BAR}" fill="${COLOURS[series % COLOURS.length]!}"/>
  <text x="${x + width + 6}" y="${y + BAR - 2}" font-size="11">${label}</text>`;
}

/** A bar for each ratio, as SVG. */
export function chart(series: readonly string[], groups: readonly Group[]): string {
  const unit = (WIDTH - LABELS - 60) / Math.max(...groups.flatMap(({ ratios }) => ratios));
  const height = TOP + ROW * groups.length + 24;
  const legend = series.map((name, i) => bar(LABELS + 100 * i, 36, BAR, i, name));
  const bars = groups.flatMap(({ title, peer, ratios }, i) => {
    const y = TOP + ROW * i;
    return [
      `  <text x="${LABELS - 10}" y="${y + 10}" text-anchor="end">${text(title)}</text>`,
      `  <text x="${LABELS - 10}" y="${y + 22}" text-anchor="end" font-size="10" fill="#59636e">against ${text(peer)}</text>`,
      ...ratios.map((ratio, j) =>
        bar(LABELS, y + j * BAR, Math.round(ratio * unit), j, times(ratio)),
      ),
    ];
  });
  const even = Math.round(LABELS + unit);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="12" fill="#1f2328" role="img">
  <title>${TITLE}</title>
  <rect width="100%" height="100%" fill="#fff"/>
  <text x="${WIDTH / 2}" y="24" text-anchor="middle" font-size="14" font-weight="bold">${TITLE}</text>
${[...legend, ...bars].join('\n')}
  <path d="M${even} ${TOP - 4}V${height - 22}" stroke="#1f2328" stroke-dasharray="3"/>
  <text x="${even}" y="${height - 9}" text-anchor="middle" font-size="10">the peer</text>
</svg>
`;
}
