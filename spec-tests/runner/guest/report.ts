// The filters of the HTML report.

const text = document.getElementById('filter') as HTMLInputElement;
const failuresOnly = document.getElementById('failures') as HTMLInputElement;
const rows = Array.from(document.querySelectorAll<HTMLElement>('#cases tbody tr'));

const update = (): void => {
  const wanted = text.value.toLowerCase();
  rows.forEach((row) => {
    row.hidden =
      !row.textContent.toLowerCase().includes(wanted) || (failuresOnly.checked && !row.querySelector('.fail'));
  });
  document.getElementById('shown')!.textContent = `${rows.filter((row) => !row.hidden).length} of ${rows.length} cases`;
};

text.addEventListener('input', update);
failuresOnly.addEventListener('change', update);
update();

export {};
