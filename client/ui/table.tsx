import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide-react';
import type { ReactNode } from 'react';

export interface Column<Row> {
  title: string;
  cell(row: Row): ReactNode;
  /** Any of `number` (aligned right), `tight` and `wide-only` (left out on a phone). */
  className?: string;
  /** For a column of icons or buttons, whose title only a screen reader needs. */
  hideTitle?: boolean;
  /** Makes the title a button. Whoever gives the rows puts them in order. */
  sorting?: Sorting | undefined;
}

export interface Sorting {
  /** Undefined while the rows are in some other order. */
  direction: 'ascending' | 'descending' | undefined;
  onToggle(): void;
}

const SORTING_ICONS = { ascending: ArrowUp, descending: ArrowDown, none: ChevronsUpDown };

function Heading<Row>({ column: { title, className, hideTitle, sorting } }: { column: Column<Row> }) {
  const text = hideTitle ? <span className="visually-hidden">{title}</span> : title;
  const Icon = SORTING_ICONS[sorting?.direction ?? 'none'];
  return (
    <th scope="col" className={className} aria-sort={sorting?.direction}>
      {sorting ? (
        <button type="button" className="sort-button" onClick={sorting.onToggle}>
          {text} <Icon />
        </button>
      ) : (
        text
      )}
    </th>
  );
}

interface Props<Row> {
  label: string;
  rows: Row[];
  /** A column that is false is left out. */
  columns: (Column<Row> | false)[];
  keyOf(row: Row): string | number;
  isCurrent?(row: Row): boolean;
}

/** A table that is wider than its frame takes focus, so that the keyboard can scroll it. */
function focusableWhileOverflowing(frame: HTMLDivElement): () => void {
  const observer = new ResizeObserver(() => {
    if (frame.scrollWidth > frame.clientWidth) frame.tabIndex = 0;
    else frame.removeAttribute('tabindex');
  });
  for (const element of [frame, ...frame.children]) observer.observe(element);
  return () => observer.disconnect();
}

export function Table<Row>({ label, rows, columns, keyOf, isCurrent }: Props<Row>) {
  const shown = columns.filter((column) => column !== false);
  return (
    <div ref={focusableWhileOverflowing} className="table-frame">
      <table className="table" aria-label={label}>
        <thead>
          <tr>
            {shown.map((column) => (
              <Heading key={column.title} column={column} />
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={keyOf(row)} aria-current={isCurrent?.(row) || undefined}>
              {shown.map(({ title, className, cell }) => (
                <td key={title} className={className}>
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
