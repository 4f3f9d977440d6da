import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';

/** The first column is text; the others are figures. */
export const table = ([head, ...rows]: string[][]): string =>
  [head, head.map((_, column) => (column ? '--:' : '---')), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

/** Prints `text`. With --write, also puts it between the page's two "generated" comments. */
export async function publish(page: string, text: string): Promise<void> {
  const options = { ...(await resolveConfig(page)), parser: 'markdown' };
  console.log(await format(text, options));
  if (!process.argv.includes('--write')) return;
  const region = /(<!-- generated.*-->)[^]*(<!-- end of generated -->)/;
  writeFileSync(
    page,
    await format(
      readFileSync(page, 'utf8').replace(region, (_, start: string, end: string) => [start, text, end].join('\n\n')),
      options,
    ),
  );
}
