// What the reader has chosen. The address holds it, so that a reload, a link and the Back button give the same view.

import { has } from '../../causes/collections.js';

export interface Choice {
  /** The id of a section, such as that of a cell, or ''. */
  place: string;
  filter: string;
  failures: boolean;
  /** The page's switch, if the reader has set it. */
  polyfill: boolean | undefined;
}

const FILTER = 'filter=';
const SWITCHES = ['failures', 'polyfill', 'no-polyfill'];

function decoded(word: string): string {
  try {
    return decodeURIComponent(word);
  } catch {
    return word;
  }
}

function readAddress(): Choice {
  const words = location.hash.slice(1).split('&').map(decoded);
  const isFilter = (word: string): boolean => word.startsWith(FILTER);
  return {
    place: words.find((word) => !isFilter(word) && !has(SWITCHES, word)) || '',
    filter: (words.find(isFilter) || '').slice(FILTER.length),
    failures: has(words, 'failures'),
    polyfill: has(words, 'polyfill') || (has(words, 'no-polyfill') ? false : undefined),
  };
}

/** As in `#take@node+22.22.3&failures&filter=limit`. */
export function addressOf({ place, filter, failures, polyfill }: Choice): string {
  const words = [
    place,
    polyfill !== undefined && (polyfill ? 'polyfill' : 'no-polyfill'),
    failures && 'failures',
    filter && FILTER + encodeURIComponent(filter),
  ];
  return '#' + words.filter(Boolean).join('&');
}

export const choice = readAddress();

/** Back undoes a change that is a step. */
export function choose(changes: Partial<Choice>, { isStep }: { isStep: boolean }): void {
  Object.assign(choice, changes);
  try {
    const address = addressOf(choice);
    history[isStep && address !== location.hash ? 'pushState' : 'replaceState'](null, '', address);
  } catch {
    // A sandboxed frame may refuse, and Safari does after many quick changes. The view follows the choice all the same.
  }
}

/** For Back, Forward and an address that is typed. `left` is the place that was shown before. */
export function onTravel(listener: (left: string) => void): void {
  addEventListener('hashchange', () => {
    const left = choice.place;
    Object.assign(choice, readAddress());
    listener(left);
  });
}
