import type { ComponentProps, ReactNode } from 'react';
import { MoreButton } from './more-button.tsx';
import { Loaded, type QueryState } from './states.tsx';
import { type Column, Table } from './table.tsx';

interface Props<Row> {
  label: string;
  pages: QueryState<Row[]> & ComponentProps<typeof MoreButton>['pages'];
  columns: Column<Row>[];
  empty: ReactNode;
}

/** A card with a list from `usePages`, in each of its states. */
export function PagedTable<Row extends { id: number }>({ label, pages, columns, empty }: Props<Row>) {
  return (
    <div className="card">
      <Loaded query={pages}>
        {(rows) =>
          rows.length === 0 ? (
            empty
          ) : (
            <Table label={label} rows={rows} columns={columns} keyOf={({ id }) => id} />
          )
        }
      </Loaded>
      <MoreButton pages={pages} />
    </div>
  );
}
