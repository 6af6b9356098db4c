import { isUtf8 } from 'node:buffer';

/** The character that Windows-1252 has for each byte. */
const WINDOWS_1252 = new TextDecoder('windows-1252').decode(
  Uint8Array.from({ length: 256 }, (_, byte) => byte),
);
/** How UTF-8 looks when read as Windows-1252: a lead byte, then continuation bytes. */
const MISREAD_UTF8 = new RegExp(
  `[ÃÄÅÐÑ][${WINDOWS_1252.slice(0x80, 0xc0)}]|[à-ï][${WINDOWS_1252.slice(0x80, 0xc0)}]{2}`,
);
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;

/** Excel opens UTF-8 without a byte-order mark as Windows-1252, and then saves "ZoÃ«" for "Zoë". */
function undoMisreading(cell: string): string {
  if (!MISREAD_UTF8.test(cell)) return cell;
  const codes = [...cell].map((character) => WINDOWS_1252.indexOf(character));
  const bytes = Buffer.from(codes);
  return codes.includes(-1) || !isUtf8(bytes) ? cell : bytes.toString();
}

/** Drops stray spaces, invisible marks, and the `="007"` or `'007` with which a spreadsheet keeps text as text. */
export function cleanCell(cell: string): string {
  if (cell === '') return cell;
  return undoMisreading(cell)
    .replace(INVISIBLE, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=[\d=+@-])/, '')
    .normalize('NFC');
}
