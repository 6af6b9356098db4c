import { isUtf8 } from 'node:buffer';

/** The character that Windows-1252 has for each byte. */
const WINDOWS_1252 = new TextDecoder('windows-1252').decode(
  Uint8Array.from({ length: 256 }, (_, byte) => byte),
);
const CONTINUATION = `[${WINDOWS_1252.slice(0x80, 0xc0)}]`;
/** How a letter of UTF-8 looks when read as Windows-1252: a lead byte, then continuation bytes. */
const MISREAD_LETTER = new RegExp(`[ÂÃÄÅÎ-Ñ×-Û]${CONTINUATION}|[à-ï]${CONTINUATION}{2}`, 'g');
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;

/** Excel opens UTF-8 without a byte-order mark as Windows-1252, and then saves "ZoÃ«" for "Zoë". */
function undoMisreading(cell: string): string {
  // Such a letter proves that the cell was read rightly, as in "MÄŠA Dvořák".
  if (/[\u0100-\u1fff](?<![ŒœŠšŸŽžƒˆ˜])/.test(cell)) return cell;
  return cell.replace(MISREAD_LETTER, (misread) => {
    const bytes = Buffer.from([...misread].map((character) => WINDOWS_1252.indexOf(character)));
    return isUtf8(bytes) ? bytes.toString() : misread;
  });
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
