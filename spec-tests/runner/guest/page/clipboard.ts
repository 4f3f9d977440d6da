// Copies text, and says so on the button that asked for it.

const NOTICE_MS = 2000;

/** A phone opens the page over plain HTTP, where there is no `navigator.clipboard`. */
function copyBySelecting(text: string, button: HTMLElement): boolean {
  const area = document.createElement('textarea');
  area.value = text;
  area.readOnly = true;
  area.style.cssText = 'position: fixed; top: 0; opacity: 0';
  document.body.appendChild(area);
  area.select();
  area.setSelectionRange(0, text.length);
  const isCopied = document.execCommand('copy');
  area.remove();
  button.focus();
  return isCopied;
}

function confirmOn(button: HTMLElement): void {
  const label = button.textContent;
  if (label === 'Copied') return;
  button.style.minWidth = `${button.offsetWidth}px`;
  button.textContent = 'Copied';
  setTimeout(() => (button.textContent = label), NOTICE_MS);
}

export function copy(text: string, button: HTMLElement): void {
  const otherwise = (): void => {
    if (copyBySelecting(text, button)) confirmOn(button);
    else prompt('This browser will not let the page copy. Copy the text from here:', text);
  };
  if (navigator.clipboard) navigator.clipboard.writeText(text).then(() => confirmOn(button), otherwise);
  else otherwise();
}
