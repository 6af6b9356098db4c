import readSheets from 'read-excel-file/node';
import { fromBufferPromise } from 'yauzl';
import { InputError } from '../../../judge/base/index.ts';
import { cleanCell } from './clean-cell.ts';
import { holdsSomething, MAX_COLUMNS, type TableRow } from './table.ts';

const MAX_UNPACKED_BYTES = 20 * 1024 * 1024;
const MAX_ROW_NUMBER = 100_000;
/** The reader fills in every cell up to the furthest one, so a tiny file could ask for billions. */
const MAX_CELLS = 5_000_000;
const SHEET = /^xl\/worksheets\/[^/]+\.xml$/;
const NOT_A_WORKBOOK = 'it is not an .xlsx workbook. Save the sheet as .xlsx or CSV, or paste its cells';

function checkExtent(xml: string): void {
  let [rows, columns] = [0, 0];
  for (const [, letters = '', row] of xml.matchAll(/\b(?:r|ref)=["'](?:\w+:)?([A-Z]*)(\d+)["']/g)) {
    const column = [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
    [rows, columns] = [Math.max(rows, Number(row)), Math.max(columns, column)];
  }
  if (rows > MAX_ROW_NUMBER || rows * columns > MAX_CELLS)
    throw new InputError(
      'a sheet has cells far outside a roster. Copy the roster to a new workbook, or save it as CSV',
    );
}

/** The reader itself has no limits. Each entry is unpacked here, which proves that it is no larger than it says. */
async function checkSize(bytes: Buffer): Promise<void> {
  let unpacked = 0;
  const zip = await fromBufferPromise(bytes);
  for await (const entry of zip.eachEntry()) {
    unpacked += entry.uncompressedSize;
    if (unpacked > MAX_UNPACKED_BYTES)
      throw new InputError('it unpacks to more than 20 MB. Save the sheet as CSV');
    const chunks = await Array.fromAsync<Buffer>(await zip.openReadStreamPromise(entry));
    if (SHEET.test(entry.fileName)) checkExtent(Buffer.concat(chunks).toString());
  }
}

function textOfCell(value: unknown): string {
  return cleanCell(value instanceof Date ? value.toISOString().slice(0, 10) : String(value ?? ''));
}

/** Some writers store a long whole number as `1.23456789E8`, which a double still holds exactly. */
function keepAsText(stored: string): string {
  return /[.e]/i.test(stored) && Number.isSafeInteger(Number(stored)) ? String(Number(stored)) : stored;
}

/** Each sheet's first `maxRows` rows that hold something. */
export async function readWorkbook(bytes: Buffer, maxRows: number): Promise<TableRow[][]> {
  try {
    await checkSize(bytes);
    const sheets = await readSheets(bytes, { parseNumber: keepAsText });
    return sheets.map(({ data }) =>
      data
        .map((cells, index) => ({ line: index + 1, cells: cells.slice(0, MAX_COLUMNS).map(textOfCell) }))
        .filter(({ cells }) => holdsSomething(cells))
        .slice(0, maxRows),
    );
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(NOT_A_WORKBOOK);
  }
}
