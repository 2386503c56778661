// A table of designs: its headings sort it, and its rows pick one.

/** Numbers by their value, then the rest by their text. A figure that is not defined stays last. */
function compare(a: HTMLElement, b: HTMLElement, direction: number): number {
  const [first, second] = [a.dataset.value, b.dataset.value];
  if (first && second) return direction * (Number(first) - Number(second));
  if (first || second) return first ? -1 : 1;
  return direction * a.textContent.localeCompare(b.textContent);
}

function sortBy(table: HTMLTableElement, heading: HTMLTableCellElement): void {
  const direction = heading.ariaSort === 'ascending' ? -1 : 1;
  for (const cell of table.rows[0].cells) cell.ariaSort = null;
  heading.ariaSort = direction > 0 ? 'ascending' : 'descending';
  const [body] = table.tBodies;
  const column = heading.cellIndex;
  body.append(...[...body.rows].sort((a, b) => compare(a.cells[column], b.cells[column], direction)));
}

export function enableTable(table: HTMLTableElement, pick: (design: number) => void): void {
  const [body] = table.tBodies;
  const choose = (row: HTMLTableRowElement | undefined): void => {
    if (!row) return;
    row.querySelector('button')?.focus();
    pick(Number(row.dataset.design));
  };
  for (const heading of table.rows[0].cells) heading.addEventListener('click', () => sortBy(table, heading));
  for (const row of body.rows) {
    row.addEventListener('click', () => choose(row));
    row.addEventListener('keydown', (event) => {
      const at = row.sectionRowIndex;
      const moves: Partial<Record<string, number>> = {
        ArrowUp: at - 1,
        ArrowDown: at + 1,
        Home: 0,
        End: body.rows.length - 1,
      };
      const next = moves[event.key];
      if (next === undefined) return;
      event.preventDefault();
      choose(body.rows[next]);
    });
  }
}

/** Highlights the design's row, brings it into the table's view, and makes it the table's one stop for the Tab key. */
export function markRow(table: HTMLTableElement, design: number): void {
  const rows = [...table.tBodies[0].rows];
  const current = rows.find(({ dataset }) => Number(dataset.design) === design);
  for (const row of rows) {
    row.ariaCurrent = row === current ? 'true' : null;
    row.querySelector('button')?.setAttribute('tabindex', row === (current ?? rows[0]) ? '0' : '-1');
  }
  const box = table.parentElement;
  if (!current || !box) return;
  const highest = current.offsetTop - table.rows[0].offsetHeight;
  const lowest = current.offsetTop + current.offsetHeight - box.clientHeight;
  box.scrollTop = Math.min(highest, Math.max(lowest, box.scrollTop));
}
