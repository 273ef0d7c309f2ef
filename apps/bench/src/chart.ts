import { type Row, times } from './results.js';

const [WIDTH, LABELS, ROW, TOP] = [760, 370, 30, 44];

const text = (markdown: string): string =>
  markdown.replaceAll('`', '').replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** A bar for each ratio, as SVG. */
export function chart(title: string, rows: readonly Row[]): string {
  const unit = (WIDTH - LABELS - 60) / Math.max(...rows.map(({ ratio }) => ratio));
  const height = TOP + ROW * rows.length + 24;
  const bars = rows.map(({ title, peer, ratio }, i) => {
    const y = TOP + ROW * i;
    const width = Math.round(ratio * unit);
    return `  <text x="${LABELS - 10}" y="${y + 10}" text-anchor="end">${text(title)}</text>
  <text x="${LABELS - 10}" y="${y + 22}" text-anchor="end" font-size="10" fill="#59636e">against ${text(peer)}</text>
  <rect x="${LABELS}" y="${y + 2}" width="${width}" height="20" fill="#2f6fb3"/>
  <text x="${LABELS + width + 6}" y="${y + 16}" font-weight="bold">${times(ratio)}</text>`;
  });
  const even = Math.round(LABELS + unit);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="12" fill="#1f2328" role="img">
  <title>${title}</title>
  <rect width="100%" height="100%" fill="#fff"/>
  <text x="${WIDTH / 2}" y="24" text-anchor="middle" font-size="14" font-weight="bold">${title}</text>
${bars.join('\n')}
  <path d="M${even} ${TOP - 4}V${height - 22}" stroke="#1f2328" stroke-dasharray="3"/>
  <text x="${even}" y="${height - 9}" text-anchor="middle" font-size="10">the peer</text>
</svg>
`;
}
