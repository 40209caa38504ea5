const WIDTH = 720;
const LABELS = 170;
const LONGEST_BAR = 470;
const ROW = 18;

/** An SVG with a panel of bars for each `[title, [[label, share of the fastest, text, kind], …]]`. */
export function chartOf(panels) {
  const COLOURS = { ours: '#5b4bdb', peer: '#8b93a1', other: '#d3d7de' };
  const shapes = [];
  let y = 8;
  for (const [title, bars] of panels) {
    y += ROW;
    shapes.push(`<text x="12" y="${y}" font-weight="bold" font-size="14">${title}</text>`);
    y += 8;
    for (const [label, share, text, kind] of bars) {
      const length = Math.max(1, Math.round(share * LONGEST_BAR));
      shapes.push(
        `<text x="${LABELS - 8}" y="${y + 12}" text-anchor="end">${label}</text>`,
        `<rect x="${LABELS}" y="${y + 2}" width="${length}" height="${ROW - 5}" rx="2" fill="${COLOURS[kind]}"/>`,
        `<text x="${LABELS + length + 6}" y="${y + 12}">${text}</text>`,
      );
      y += ROW;
    }
    y += 8;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y}" width="${WIDTH}" font-family="sans-serif" font-size="12" fill="#1f2430">
<title>Renders per second. Longer is faster. Pale bars need eval or are hand-written.</title>
<rect width="100%" height="100%" fill="#fff"/>
${shapes.join('\n')}
</svg>
`;
}
