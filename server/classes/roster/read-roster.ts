import { findGarbledLine, InputError } from '../../../judge/base/index.ts';
import type { ColumnMapping, Encoding } from '../schemas.ts';
import { ADDRESS_LIST_LAYOUT, readAddressList } from './address-list.ts';
import { decodeRoster, type EncodingOffer, looksMisread, offerEncodings } from './encodings.ts';
import { countFields, findLayout, type Layout } from './layout.ts';
import { GARBLED_NAME, type RosterRow, readPeople } from './people.ts';
import { DELIMITERS, readTable, type TableRow, takeSeparatorLine } from './table.ts';
import { readWorkbook } from './workbook.ts';

export const MAX_ROSTER_BYTES = 2 * 1024 * 1024;
const MAX_PEOPLE = 2000;
/** The header and the delimiter are looked for in this many rows. */
const HEAD_ROWS = 40;
const MAX_ROWS = MAX_PEOPLE + HEAD_ROWS;
const ZIP_SIGNATURE = '504b0304';
const OLD_EXCEL_SIGNATURE = 'd0cf11e0';
/** What an accented letter from another code page tends to become. */
const SYMBOL_IN_WORD = /\p{L}[?\u00a1-\u00b3\u00b9-\u00bf\u2020-\u203a]\p{L}/u;

export interface Roster {
  fileName: string;
  headerLine: number;
  mapping: ColumnMapping;
  /** What each column can be called when correcting the mapping. */
  columns: string[];
  rows: RosterRow[];
  warnings: string[];
  encodings: EncodingOffer[];
}

export interface Corrections {
  headerLine?: number | undefined;
  mapping?: ColumnMapping | undefined;
  encoding?: Encoding | undefined;
}

function textOf(bytes: Buffer, encoding: Encoding | undefined): string {
  const text = decodeRoster(bytes, encoding);
  if (text.includes('\0') || text.startsWith('%PDF')) throw new InputError('it is not text. Save it as CSV');
  if (text.trim() === '') throw new InputError('it is empty');
  return text;
}

/** A known header is the best sign of the right delimiter; failing that, rows that it splits. */
function fitOf(head: TableRow[]): number {
  const layout = findLayout(head);
  const body = head.filter(({ line }) => line > layout.headerLine);
  const header = head.find(({ line }) => line === layout.headerLine);
  const splitShare = body.filter(({ cells }) => cells.length > 1).length / (body.length + 1);
  // Under a lone "Name", a comma belongs to "Last, First".
  const splitsHeader = header === undefined || header.cells.length > 1;
  const fields = countFields(layout) * (layout.kind === 'guessed' ? 1 : 10);
  return fields + (splitsHeader ? splitShare : -splitShare);
}

async function chooseDelimiter(text: string): Promise<string> {
  let best = { delimiter: ',', fit: -Infinity };
  for (const delimiter of DELIMITERS) {
    // The full reading reports a broken quote. Here it would only hide the right delimiter.
    const head = await readTable(text, delimiter, HEAD_ROWS).catch(() =>
      readTable(text.replaceAll('"', ''), delimiter, HEAD_ROWS),
    );
    const fit = fitOf(head);
    if (fit > best.fit) best = { delimiter, fit };
  }
  return best.delimiter;
}

function nameColumns(head: TableRow[], { kind, headerLine }: Layout): string[] {
  const header = kind.startsWith('domjudge') ? undefined : head.find(({ line }) => line === headerLine);
  const width = Math.max(0, ...head.map(({ cells }) => cells.findLastIndex(Boolean) + 1));
  return Array.from(
    { length: width },
    (_, index) => header?.cells[index]?.slice(0, 60) || `Column ${index + 1}`,
  );
}

function warningsAbout({ kind, mapping }: Layout, rows: RosterRow[], isCorrected: boolean): string[] {
  const warnings: string[] = [];
  if (Object.keys(mapping).length === 0) {
    return ['No column is titled Name, First name, Last name, Username or Email'];
  }
  if (kind === 'guessed' && !isCorrected) {
    warnings.push('The columns have no known titles, so their meaning is guessed from their content');
  }
  if (mapping.name === undefined && (mapping.firstName === undefined || mapping.lastName === undefined)) {
    warnings.push('No column gives whole names, and no two give first and last names');
  }
  if (kind === 'domjudge-accounts') {
    warnings.push("Only the teams' accounts are read, and the file's passwords are not used");
  }
  const garbled = rows.find(({ name, error }) => !error && SYMBOL_IN_WORD.test(name));
  if (garbled) warnings.push(`"${garbled.name}" looks garbled. Export the file again, as UTF-8`);
  return warnings;
}

interface Table {
  table: TableRow[];
  found: Layout;
  encodings: EncodingOffer[];
}

/** Of a workbook's sheets, the first that looks most like a roster. */
async function readSheetTable(bytes: Buffer): Promise<Table> {
  const sheets = (await readWorkbook(bytes, MAX_ROWS)).filter((rows) => rows.length > 0);
  const fits = sheets.map((rows) => fitOf(rows.slice(0, HEAD_ROWS)));
  const table = sheets[fits.findIndex((fit) => Math.round(fit) === Math.round(Math.max(...fits)))];
  if (!table) throw new InputError('it is empty');
  return { table, found: findLayout(table.slice(0, HEAD_ROWS)), encodings: [] };
}

async function readAnyTable(bytes: Buffer, encoding: Encoding | undefined): Promise<Table> {
  const signature = bytes.subarray(0, 4).toString('hex');
  if (bytes.length > MAX_ROSTER_BYTES) throw new InputError('it is larger than 2 MB');
  if (signature === ZIP_SIGNATURE) return readSheetTable(bytes);
  if (signature === OLD_EXCEL_SIGNATURE)
    throw new InputError('it is an old .xls workbook, or has a password. Save the sheet as .xlsx or CSV');
  const { text, delimiter } = takeSeparatorLine(textOf(bytes, encoding));
  const addresses = readAddressList(text, MAX_ROWS);
  const table = addresses ?? (await readTable(text, delimiter ?? (await chooseDelimiter(text)), MAX_ROWS));
  const found = addresses ? ADDRESS_LIST_LAYOUT : findLayout(table.slice(0, HEAD_ROWS));
  return { table, found, encodings: offerEncodings(bytes) };
}

async function read(bytes: Buffer, corrections: Corrections): Promise<Omit<Roster, 'fileName'>> {
  const { table, found, encodings } = await readAnyTable(bytes, corrections.encoding);
  const head = table.slice(0, HEAD_ROWS);
  const { headerLine = found.headerLine, mapping = found.mapping } = corrections;
  const layout = { ...found, headerLine, mapping };
  const rows = countFields(layout) > 0 ? readPeople(table, layout) : [];
  const isInDoubt = !corrections.encoding && encodings.length > 1;
  if (isInDoubt) for (const row of rows.filter(({ name }) => looksMisread(name))) row.error = GARBLED_NAME;
  if (table.length === MAX_ROWS || rows.length > MAX_PEOPLE) {
    throw new InputError(`it has more than ${MAX_PEOPLE} people. Import it in parts`);
  }
  const warnings = warningsAbout(layout, rows, corrections.mapping !== undefined);
  if (isInDoubt && findGarbledLine(bytes))
    warnings.unshift('The file is not in UTF-8, and its names may be garbled. Choose its encoding');
  return { headerLine, mapping, columns: nameColumns(head, layout), rows, warnings, encodings };
}

/** Reads a learning platform's export, or any table of people, however a spreadsheet has saved it. */
export async function readRoster(
  bytes: Buffer,
  fileName: string,
  corrections: Corrections = {},
): Promise<Roster> {
  try {
    return { fileName, ...(await read(bytes, corrections)) };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`Cannot read ${fileName}: ${error.message}`) : error;
  }
}

/** Throws, with the likeliest cause, if a roster has nobody who can be imported. */
export function requirePeople({ fileName, rows, mapping, warnings }: Roster): void {
  if (rows.some(({ error }) => !error)) return;
  const [first] = rows;
  const withoutRows = Object.keys(mapping).length === 0 ? warnings[0] : 'It has no rows below its header';
  throw new InputError(
    `Found nobody in ${fileName}. ${first ? `Line ${first.line}: ${first.error}` : withoutRows}`,
  );
}
