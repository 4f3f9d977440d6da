// The parts of a report that an address can name.

import { tag, type Content, type Tag } from './tree.js';

/** Browsers differ in how they encode other characters in an address. */
const plainly = (text: string): string =>
  text.replace(/[^A-Za-z\d.()-]/g, (character) => (character === ' ' ? '+' : `_${character.charCodeAt(0)}_`));

/** The id of the section that tells of one cell. */
export const placeOf = (feature: string, { title }: { title: string }): string =>
  `${plainly(feature)}@${plainly(title)}`;

export const linkTo = (place: string, attributes: Tag['attributes'], ...content: Content[]): Tag =>
  tag('a', Object.assign({ href: '#' + place, 'data-place': place }, attributes), content);
