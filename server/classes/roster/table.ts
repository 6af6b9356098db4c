import { setImmediate } from 'node:timers/promises';
import { CsvError, type Info, parse } from 'csv-parse';
import { InputError } from '../../../judge/base/index.ts';
import { cleanCell } from './clean-cell.ts';

export interface TableRow {
  /** Where it starts in the file, from 1. */
  line: number;
  cells: string[];
}

export const DELIMITERS = ['\t', ';', ',', '|'];
export const MAX_COLUMNS = 200;
const SLICE_BYTES = 16 * 1024;
const SEPARATOR_LINE = /^\s*"?sep ?= ?([^\w\n" ])[^\w\n]*$/im;

/** The delimiter that Excel's `sep=` line names, and the text with that line blank. */
export function takeSeparatorLine(text: string): { delimiter: string | undefined; text: string } {
  const match = SEPARATOR_LINE.exec(text.slice(0, 200));
  if (!match) return { delimiter: undefined, text };
  return { delimiter: match[1], text: text.replace(match[0], match[0].replace(/[^\n]/g, '')) };
}

/** A row of dashes or the like is a ruler. */
export function holdsSomething(cells: string[]): boolean {
  return cells.some((cell) => /[\p{L}\p{N}]/u.test(cell));
}

/** The first `maxRows` rows that hold something. It reads a slice at a time, so other requests get their turn. */
export async function readTable(text: string, delimiter: string, maxRows: number): Promise<TableRow[]> {
  const rows: TableRow[] = [];
  let nextLine = 1;
  const collect = (record: string[], { lines }: Pick<Info, 'lines'>) => {
    const cells = record.slice(0, MAX_COLUMNS).map(cleanCell);
    if (holdsSomething(cells)) rows.push({ line: nextLine, cells });
    nextLine = lines + 1;
    return null;
  };
  const parser = parse({
    delimiter,
    record_delimiter: '\n',
    ltrim: true,
    relax_quotes: true,
    relax_column_count: true,
    on_record: collect,
  });
  // The callbacks below receive the same error.
  parser.on('error', () => {}).resume();
  // A space after a closing quote would make the quotes part of the cell.
  const bytes = Buffer.from(text.replace(new RegExp(`"[ \u00a0]+(?=\\${delimiter}|$)`, 'gm'), '"'));
  let failure: unknown;
  for (let start = 0; start < bytes.length && rows.length < maxRows && !failure; start += SLICE_BYTES) {
    failure = await new Promise((done) => parser.write(bytes.subarray(start, start + SLICE_BYTES), done));
    await setImmediate();
  }
  if (rows.length >= maxRows) return rows.slice(0, maxRows);
  failure ??= await new Promise((done) => parser.end(done));
  if (!failure) return rows;
  if (!(failure instanceof CsvError)) throw failure;
  const isOpenQuote = failure.code === 'CSV_QUOTE_NOT_CLOSED';
  throw new InputError(`line ${nextLine}: ${isOpenQuote ? 'a quote (") is never closed' : failure.message}`);
}
