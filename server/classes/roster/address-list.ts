import { cleanCell } from './clean-cell.ts';
import type { Layout } from './layout.ts';
import type { TableRow } from './table.ts';

export const ADDRESS_LIST_LAYOUT: Layout = { kind: 'header', headerLine: 0, mapping: { name: 0, email: 1 } };

const RECIPIENT = /([^<>@;\t\n]{0,200})<([^<>\s]{1,200})>[\s,;]*/gy;

/** Reads `Ada Byron <ada@example.edu>; …`, as copied from an email. Undefined if the text holds anything else. */
export function readAddressList(text: string, maxRows: number): TableRow[] | undefined {
  const list = text.trim();
  const rows: TableRow[] = [];
  let readLength = 0;
  for (const [recipient, name = '', address = ''] of list.matchAll(RECIPIENT)) {
    rows.push({ line: rows.length + 1, cells: [name.replaceAll('"', ''), address].map(cleanCell) });
    readLength += recipient.length;
    if (readLength === list.length || rows.length === maxRows) return rows;
  }
  return undefined;
}
