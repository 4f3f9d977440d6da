// Brings the results to life, in the HTML report and in the page. Without this, a cell is still a link to its causes.

import { choice, choose, onTravel } from './address.js';
import { cellAt, choiceBehind, sectionAt, showCases, showChoice } from './choice-view.js';
import { copy } from './clipboard.js';
import { byId } from './elements.js';

/** An address that has only a filter is about the cases. */
export const chosenSection = (): HTMLElement | undefined =>
  sectionAt(choice.place || (choice.filter || choice.failures ? 'all-cases' : ''));

/** Takes the reader, and the keyboard's focus, to the chosen place. */
export function goToPlace(): void {
  const section = chosenSection();
  if (!section) return;
  const heading = section.querySelector('h2');
  if (heading) heading.focus();
  section.scrollIntoView();
}

function returnToGrid(place: string): void {
  const link = byId(`to-${place}`);
  link.focus();
  link.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

function follow(link: Element): void {
  const left = choice.place;
  choose(choiceBehind(link), { isStep: true });
  showChoice();
  goToPlace();
  if (choice.place === 'features' && cellAt(left)) returnToGrid(left);
}

const hasModifier = ({ altKey, ctrlKey, metaKey, shiftKey }: MouseEvent | KeyboardEvent): boolean =>
  altKey || ctrlKey || metaKey || shiftKey;

function onClick(event: MouseEvent): void {
  const target = event.target as HTMLElement;
  if (target.matches('.command button')) return copy(target.previousSibling!.textContent!, target);
  const link = target.closest('a[data-place]');
  if (!link || hasModifier(event)) return;
  event.preventDefault();
  follow(link);
}

function onFilterChanged({ target }: Event): void {
  const [filter, failures] = [byId<HTMLInputElement>('filter'), byId<HTMLInputElement>('failures')];
  if (target !== filter && target !== failures) return;
  choose({ filter: filter.value, failures: failures.checked }, { isStep: false });
  showCases();
}

const STEPS: Record<string, [rows: number, columns: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** The next cell that way which leads somewhere. One that was not run does not. */
function linkBeyond(cell: HTMLTableCellElement, step: [number, number]): HTMLElement | undefined {
  const row = byId<HTMLTableElement>('grid').rows[(cell.parentElement as HTMLTableRowElement).rowIndex + step[0]];
  const next = row && row.cells[cell.cellIndex + step[1]];
  return next && (next.querySelector('a') || linkBeyond(next, step));
}

function onKey(event: KeyboardEvent): void {
  const step = STEPS[event.key];
  const cell = (event.target as Element).closest<HTMLTableCellElement>('#grid td');
  const link = step && cell && !hasModifier(event) && linkBeyond(cell, step);
  if (!link) return;
  event.preventDefault();
  link.focus();
}

/** `show` makes the document fit the choice. */
export function addControls(show: () => void): void {
  document.documentElement.className = 'scripted';
  document.addEventListener('click', onClick);
  document.addEventListener('keydown', onKey);
  // Older browsers tell of a checkbox only with the second.
  document.addEventListener('input', onFilterChanged);
  document.addEventListener('change', onFilterChanged);
  onTravel((left) => {
    show();
    if (choice.place === left) return;
    // After the browser has put back its own idea of the focus and the scroll position.
    setTimeout(() => (cellAt(left) && !cellAt(choice.place) ? returnToGrid(left) : goToPlace()));
  });
}
