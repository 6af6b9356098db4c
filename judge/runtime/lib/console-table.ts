import { loadLazy } from '../core/scripts.ts';

const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6]/u;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}\p{Cc}]/u;

/** A heading and the cells below it. A row that lacks the column has a hole. */
type Column = [heading: string, cells: string[]];

function widthOf(text: string): number {
  let width = 0;
  for (const character of text) width += ZERO_WIDTH.test(character) ? 0 : 1 + Number(WIDE.test(character));
  return width;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

function showCell(value: unknown): string {
  const isLarge =
    typeof value === 'object' && value && !Array.isArray(value) && Object.keys(value).length > 2;
  return loadLazy('inspect').inspect(value, {
    depth: isLarge ? -1 : 0,
    maxArrayLength: 3,
    breakLength: Infinity,
  });
}

function columnsOfCollection(collection: Map<unknown, unknown> | Set<unknown>): Column[] {
  const values = [...collection.values()].map(showCell);
  const keys: Column[] = collection instanceof Map ? [['Key', [...collection.keys()].map(showCell)]] : [];
  return [['(iteration index)', values.map((_, index) => `${index}`)], ...keys, ['Values', values]];
}

function columnsOfRows(rows: Record<string, unknown>, wanted: string[] | undefined): Column[] {
  const indexes = Object.keys(rows);
  // An object, so that numbered columns come first and in order, as they do in Node.
  const columns: Record<string, string[]> = Object.create(null);
  const values: string[] = [];
  indexes.forEach((index, position) => {
    const row = rows[index];
    if (!wanted && !isObject(row)) values[position] = showCell(row);
    for (const key of wanted ?? (isObject(row) ? Object.keys(row) : [])) {
      columns[key] ??= [];
      columns[key][position] = isObject(row) && Object.hasOwn(row, key) ? showCell(row[key]) : '';
    }
  });
  const valueColumns: Column[] = values.length > 0 ? [['Values', values]] : [];
  return [['(index)', indexes], ...Object.entries(columns), ...valueColumns];
}

export function formatTable(data: object, wanted?: string[]): string {
  const isCollection = data instanceof Map || data instanceof Set;
  const columns = isCollection
    ? columnsOfCollection(data)
    : columnsOfRows(data as Record<string, unknown>, wanted);
  const widths = columns.map(([heading, cells]) =>
    cells.reduce((widest, cell) => Math.max(widest, widthOf(cell)), widthOf(heading)),
  );
  const rule = (joint: string) => widths.map((width) => '─'.repeat(width + 2)).join(joint);
  const line = (cells: string[]) => {
    const padded = cells.map((cell, index) => cell + ' '.repeat((widths[index] as number) - widthOf(cell)));
    return `│ ${padded.join(' │ ')} │`;
  };
  const body = (columns[0] as Column)[1].map((_, row) => line(columns.map(([, cells]) => cells[row] ?? '')));
  const head = line(columns.map(([heading]) => heading));
  return [`┌${rule('┬')}┐`, head, `├${rule('┼')}┤`, ...body, `└${rule('┴')}┘`].join('\n');
}
