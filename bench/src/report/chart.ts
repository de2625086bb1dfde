import type { Row } from '../comparisons.ts';
import { advantage, figure } from './markdown.ts';

const WIDTH = 820;
const LABEL_WIDTH = 230;
const BAR_WIDTH = 430;
const ROW_HEIGHT = 34;
const TOP = 62;

const STYLE = `text{font:13px system-ui,sans-serif;fill:#1f2328}.note{fill:#59636e}.page{fill:#fff}.theirs{fill:#d1d9e0}.ours{fill:#0969da}
@media (prefers-color-scheme:dark){text{fill:#f0f6fc}.note{fill:#9198a1}.page{fill:#0d1117}.theirs{fill:#3d444d}.ours{fill:#4493f8}}`;

function bar(row: Row, index: number): string {
  const y = TOP + index * ROW_HEIGHT;
  const width = Math.min(BAR_WIDTH, BAR_WIDTH / advantage(row)).toFixed(1);
  return `<text x="${LABEL_WIDTH - 12}" y="${y + 15}" text-anchor="end">${row.label}</text>
<rect class="theirs" x="${LABEL_WIDTH}" y="${y}" width="${BAR_WIDTH}" height="22" rx="3"/>
<rect class="ours" x="${LABEL_WIDTH}" y="${y}" width="${width}" height="22" rx="3"/>
<text x="${LABEL_WIDTH + Number(width) + 8}" y="${y + 15}" font-weight="600">${advantage(row).toFixed(1)}× less</text>
<text class="note" x="${LABEL_WIDTH + BAR_WIDTH + 10}" y="${y + 15}">${figure(row.ours, '')}vs ${figure(row.theirs, row.unit)}</text>`;
}

/** Spanlight's cost as a share of the official SDK's, a bar for each row. */
export function chart(rows: readonly Row[]): string {
  const height = TOP + rows.length * ROW_HEIGHT + 6;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" role="img">
<title>Spanlight's cost as a share of the official SDK's</title>
<style>${STYLE}</style>
<rect class="page" width="${WIDTH}" height="${height}" rx="6"/>
<rect class="ours" x="${LABEL_WIDTH}" y="22" width="14" height="14" rx="3"/>
<text x="${LABEL_WIDTH + 20}" y="34">Spanlight</text>
<rect class="theirs" x="${LABEL_WIDTH + 110}" y="22" width="14" height="14" rx="3"/>
<text x="${LABEL_WIDTH + 130}" y="34">Official zero-code set-up; shorter is better</text>
${rows.map(bar).join('\n')}
</svg>
`;
}
