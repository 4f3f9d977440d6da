import { markup } from '../system/text.js';
import type { Tag } from '../views/tree.js';
import { styleFor } from './style.js';

const HAS_NO_END = /^(input|wbr)$/;
const ENDS_LINE = /^(p|nav|section|details|tr)$/;

function toMarkup(content: Tag | string): string {
  if (typeof content === 'string') return markup(content);
  const { name, attributes, children } = content;
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${markup(value)}"`);
  const start = `<${name}${pairs.join('')}>`;
  if (HAS_NO_END.test(name)) return start;
  return `${start}${children.map(toMarkup).join('')}</${name}>${ENDS_LINE.test(name) ? '\n' : ''}`;
}

interface Document {
  title: string;
  body: Tag[];
  /** One of ours. */
  script: string;
  /** The most that its grid will have. */
  columns: number;
}

/** One self-contained HTML file. */
export const htmlDocument = ({ title, body, script, columns }: Document): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${styleFor(columns)}</style>
<body>
<main>
<h1>${title}</h1>
${body.map(toMarkup).join('')}
</main>
<script>${script}</script>
</html>
`;
