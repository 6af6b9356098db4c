import { stringify } from 'csv-stringify/sync';

/** Excel expects the second wherever the decimal mark is a comma. */
export const SEPARATORS = ['comma', 'semicolon'] as const;
export type Separator = (typeof SEPARATORS)[number];

/** A file must begin with it, or Excel does not read UTF-8. */
export const BYTE_ORDER_MARK = '\uFEFF';

/** What Excel would turn into a number or a date. It holds no character that could end a formula's text. */
const LOOKS_NUMERIC = /^\d[\d eE.,:/-]{0,200}$/;
const SURVIVES_AS_NUMBER = /^[1-9]\d{0,10}$/;

function keepAsText(text: string) {
  if (!LOOKS_NUMERIC.test(text) || SURVIVES_AS_NUMBER.test(text)) return text;
  return { value: `="${text}"`, escape_formulas: false };
}

/** Lines of CSV in which Excel keeps text as text. */
export function toCsv(rows: unknown[][], separator: Separator): string {
  const [delimiter, decimalMark] = separator === 'comma' ? [',', '.'] : [';', ','];
  return stringify(rows, {
    delimiter,
    record_delimiter: 'windows',
    escape_formulas: true,
    quoted_match: /[;\t\r\n]/,
    cast: { string: keepAsText, number: (points) => String(points).replace('.', decimalMark) },
  });
}

/** For another program to import, which would take `="007"` literally. Formulas are still defused. */
export function toPlainCsv(rows: unknown[][]): string {
  return stringify(rows, { record_delimiter: 'windows', escape_formulas: true, quoted_match: /[;\t\r\n]/ });
}
