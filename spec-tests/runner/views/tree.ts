// HTML as plain data. The report writes it as markup and the page builds elements from it. In both, a string is only ever text.

import { flatten } from '../causes/collections.js';

export interface Tag {
  name: string;
  attributes: Record<string, string>;
  children: (Tag | string)[];
}

/** What is empty or false is left out. */
export type Content = Tag | string | false | undefined | Content[];

const toChildren = (content: Content): Tag['children'] =>
  Array.isArray(content) ? flatten(content.map(toChildren)) : content ? [content] : [];

export const tag = (name: string, attributes: Tag['attributes'], ...content: Content[]): Tag => ({
  name,
  attributes,
  children: toChildren(content),
});
