const WIDTH = 720;
const LEFT = 190;
const ROW = 22;

/** Bars of time per item relative to ours. `groups` is a list of [title, [[name, ratio], ...]]. */
export function chart(groups, ours) {
  const longest = Math.max(...groups.flatMap(([, bars]) => bars.map(([, ratio]) => ratio)));
  const rows = groups.flatMap(([title, bars]) => [
    (y) => `<text x="8" y="${y}" font-weight="bold">${title}</text>`,
    ...bars.map(([name, ratio]) => (y) => {
      const width = Math.max(1, Math.round((ratio / longest) * (WIDTH - LEFT - 60)));
      return (
        `<text x="${LEFT - 8}" y="${y}" text-anchor="end">${name}</text>` +
        `<rect x="${LEFT}" y="${y - 12}" width="${width}" height="15" fill="${name === ours ? '#1a7f37' : '#8c959f'}"/>` +
        `<text x="${LEFT + width + 6}" y="${y}">${ratio.toFixed(2)}</text>`
      );
    }),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${(rows.length + 2) * ROW}" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="8" y="${ROW}">Time per item, with ${ours} as 1. Shorter is faster.</text>`,
    ...rows.map((row, index) => row((index + 2) * ROW + 6)),
    '</svg>\n',
  ].join('\n');
}
