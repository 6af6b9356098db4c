import { text } from 'node:stream/consumers';
import { crc32, deflateRawSync } from 'node:zlib';
import { onTestFinished } from 'vitest';
import { fromBufferPromise } from 'yauzl';
import { importPackage } from '../../judge/formats/import/import-package.ts';
import { readBytes } from '../../judge/problem/package-files.ts';
import { answerPath, inputPath, type Problem } from '../../judge/problem/problem.ts';
import { fileWith } from './folders.ts';

export type Files = Record<string, string | Buffer>;

/** An entry as it is written, so that a test can make the archives that a zip library would refuse to. */
export interface RawEntry {
  name: string | Buffer;
  content?: string | Buffer;
  isLink?: boolean;
  declaredSize?: number;
  checksum?: number;
  flags?: number;
  method?: number;
}

function fields(...values: [bytes: number, value: number][]) {
  const buffers = values.map(([bytes, value]) => {
    const buffer = Buffer.alloc(bytes);
    buffer.writeUIntLE(value, 0, bytes);
    return buffer;
  });
  return Buffer.concat(buffers);
}

export function zipBytes(files: Files, extra: RawEntry[] = []) {
  const entries: RawEntry[] = [
    ...Object.entries(files).map(([name, content]) => ({ name, content })),
    ...extra,
  ];
  const [bodies, directory]: [Buffer[], Buffer[]] = [[], []];
  let offset = 0;
  for (const entry of entries) {
    const [name, content] = [Buffer.from(entry.name), Buffer.from(entry.content ?? '')];
    const {
      flags = 0,
      method = content.length > 0 ? 8 : 0,
      checksum = crc32(content),
      declaredSize = content.length,
    } = entry;
    const packed = content.length > 0 ? deflateRawSync(content) : content;
    const shared = fields(
      [2, 20],
      [2, flags],
      [2, method],
      [4, 0],
      [4, checksum],
      [4, packed.length],
      [4, declaredSize],
      [2, name.length],
      [2, 0],
    );
    const mode = (entry.isLink ? 0o120777 : 0o100644) * 0x10000;
    const body = Buffer.concat([fields([4, 0x04034b50]), shared, name, packed]);
    directory.push(
      Buffer.concat([
        fields([4, 0x02014b50], [2, 0x314]),
        shared,
        fields([6, 0], [4, mode], [4, offset]),
        name,
      ]),
    );
    bodies.push(body);
    offset += body.length;
  }
  const listing = Buffer.concat(directory);
  const end = fields(
    [4, 0x06054b50],
    [4, 0],
    [2, entries.length],
    [2, entries.length],
    [4, listing.length],
    [4, offset],
    [2, 0],
  );
  return Buffer.concat([...bodies, listing, end]);
}

export const zipWith = (files: Files, extra: RawEntry[] = []) =>
  fileWith('upload.zip', zipBytes(files, extra));

/** Closed when the test ends. */
export async function importPath(
  path: string,
  languages = ['typescript', 'javascript'],
  name = 'upload.zip',
) {
  const imported = await importPackage(path, { name, languages });
  onTestFinished(() => imported[Symbol.dispose]());
  return imported;
}

export const importZip = (files: Files, extra: RawEntry[] = []) => importPath(zipWith(files, extra));

/** Each test's input and answer, in the order of judging. */
export function testContents({ tests, files }: Problem) {
  const read = async (path: string) => (await readBytes(files, path)).toString();
  return Promise.all(tests.map(({ name }) => Promise.all([read(inputPath(name)), read(answerPath(name))])));
}

export function mapFiles(
  files: Files,
  change: (path: string, content: string) => [string, string | Buffer],
): Files {
  return Object.fromEntries(Object.entries(files).map(([path, content]) => change(path, content.toString())));
}

/** The texts in a downloaded archive, by path. */
export async function unzip(reply: Response) {
  const zip = await fromBufferPromise(Buffer.from(await reply.arrayBuffer()));
  const files: Record<string, string> = {};
  for await (const entry of zip.eachEntry())
    files[entry.fileName] = await text(await zip.openReadStreamPromise(entry));
  return files;
}
