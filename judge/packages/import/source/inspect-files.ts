import { cleanTestData } from '../../../text.ts';
import type { Notes } from '../notes.ts';
import type { SourceFile } from './source-file.ts';

const FILES_AT_ONCE = 8;
const [CR, LF] = [0x0d, 0x0a];
/** Enough to show a byte-order mark, or UTF-16 without one. */
const START_BYTES = 4;

async function inspect(file: SourceFile): Promise<{ reencoded: boolean; hasCrlf: boolean }> {
  let previous: Buffer | undefined;
  const found = { reencoded: false, hasCrlf: false };
  for await (const chunk of file.chunks()) {
    if (!previous) {
      const start = chunk.subarray(0, START_BYTES);
      found.reencoded = !start.includes('\r\n') && !cleanTestData(start).equals(start);
    }
    found.hasCrlf ||= chunk.includes('\r\n') || (previous?.at(-1) === CR && chunk[0] === LF);
    previous = chunk;
  }
  return found;
}

/**
 * Streams every file once. That is the only way to find one that is damaged or lies about its size, and it must
 * happen before anything is stored. Notes how reading will change the `tests` among them.
 */
export async function inspectFiles(
  files: Iterable<SourceFile>,
  tests: Set<unknown>,
  notes: Notes,
): Promise<void> {
  const all = [...new Set(files)];
  for (let start = 0; start < all.length; start += FILES_AT_ONCE) {
    const batch = all.slice(start, start + FILES_AT_ONCE);
    const results = await Promise.all(batch.map(async (file) => ({ file, ...(await inspect(file)) })));
    for (const { file, reencoded, hasCrlf } of results.filter((result) => tests.has(result.file))) {
      if (reencoded) notes.change('Converted to UTF-8 with no byte-order mark', file.name);
      if (hasCrlf) notes.change('Line ends were changed from CRLF to LF', file.name);
    }
  }
}
