// Makes the results show what the reader has chosen.

import { has } from '../../causes/collections.js';
import { counted } from '../../views/wording.js';
import { addressOf, choice, type Choice } from './address.js';
import { all, byId } from './elements.js';

/** An address may name what is not there, or not yet. */
export function sectionAt(place: string, selector = 'section'): HTMLElement | undefined {
  const element = place && byId(place);
  return element && element.matches(selector) ? element : undefined;
}

export const cellAt = (place: string): HTMLElement | undefined => sectionAt(place, '.cell');

/** Going to another place starts afresh, with all its cases. */
export const choiceBehind = (link: Element): Choice => ({
  place: link.getAttribute('data-place')!,
  filter: '',
  failures: false,
  polyfill: choice.polyfill,
});

const verdictsIn = (row: HTMLTableRowElement): HTMLElement[] => Array.from(row.cells).slice(1);

/** With `column`, hides what the other engines said. */
function showColumn(column: string | null): void {
  const isOther = (columns: string): boolean => column !== null && !has(columns.split(' '), column);
  all<HTMLTableRowElement>('#cases tr').forEach((row) =>
    verdictsIn(row).forEach((verdict, index) => (verdict.hidden = isOther(String(index)))),
  );
  all('#cases [data-columns]').forEach((account) => (account.hidden = isOther(account.getAttribute('data-columns')!)));
  all('#cases .who').forEach((who) => (who.hidden = column !== null));
}

const shownText = (node: Node): string =>
  node instanceof HTMLElement ? (node.hidden ? '' : Array.from(node.childNodes, shownText).join(' ')) : node.nodeValue!;

/** A case must have each word of the filter, in any order. */
export function showCases(): void {
  const cell = cellAt(choice.place);
  const words = choice.filter.toLowerCase().split(/\s+/).filter(Boolean);
  const hasVerdict = (row: HTMLTableRowElement, selector: string): boolean =>
    verdictsIn(row).some((verdict) => !verdict.hidden && verdict.matches(selector));
  const isInCell = (row: HTMLTableRowElement): boolean =>
    !cell ||
    (row.getAttribute('data-feature') === cell.getAttribute('data-feature') && hasVerdict(row, ':not(.absent)'));
  const isWanted = (row: HTMLTableRowElement): boolean => {
    const text = words.length ? Array.from(row.cells, shownText).join(' ').toLowerCase() : '';
    return words.every((word) => text.includes(word)) && (!choice.failures || hasVerdict(row, '.fail'));
  };
  const rows = all<HTMLTableRowElement>('#cases tbody tr');
  const candidates = rows.filter(isInCell);
  const shown = new Set(candidates.filter(isWanted));
  rows.forEach((row) => (row.hidden = !shown.has(row)));
  byId('shown').textContent = `${shown.size} of ${counted(candidates.length, 'case')}`;
}

/** Call it when the choice has changed, and when the results have been drawn. */
export function showChoice(): void {
  // Until its first run ends, the page has only the grid.
  if (!byId('cases')) return;
  const cell = cellAt(choice.place);
  all('.cell').forEach((section) => section.classList.toggle('chosen', section === cell));
  all('#grid [aria-current]').forEach((link) => link.removeAttribute('aria-current'));
  if (cell) byId(`to-${cell.id}`).setAttribute('aria-current', 'true');
  all('a[data-place]').forEach((link) => link.setAttribute('href', addressOf(choiceBehind(link))));
  byId('causes').hidden = !!cell;
  byId<HTMLInputElement>('filter').value = choice.filter;
  byId<HTMLInputElement>('failures').checked = choice.failures;
  showColumn(cell ? cell.getAttribute('data-column') : null);
  showCases();
}
