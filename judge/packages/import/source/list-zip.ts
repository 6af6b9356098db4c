import { isUtf8 } from 'node:buffer';
import { open } from 'node:fs/promises';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { InputError, messageOf } from '../../../input-error.ts';
import type { Notes } from '../notes.ts';
import { entryPath, isLitter } from './entry-paths.ts';
import { Allowance, IMPORT_LIMITS, tooManyFiles } from './limits.ts';
import { type Entries, SourceFile } from './source-file.ts';

const SIGNATURES = [
  { kind: 'zip', offset: 0, bytes: 'PK\x03\x04' },
  { kind: 'zip', offset: 0, bytes: 'PK\x05\x06' },
  { kind: 'RAR', offset: 0, bytes: 'Rar!\x1a\x07' },
  { kind: '7z', offset: 0, bytes: '7z\xbc\xaf\x27\x1c' },
  { kind: 'gzip', offset: 0, bytes: '\x1f\x8b\x08' },
  { kind: 'bzip2', offset: 4, bytes: '1AY&SY' },
  { kind: 'xz', offset: 0, bytes: '\xfd7zXZ\0' },
  { kind: 'Zstandard', offset: 0, bytes: '\x28\xb5\x2f\xfd' },
  { kind: 'tar', offset: 257, bytes: 'ustar\0' },
  { kind: 'tar', offset: 257, bytes: 'ustar  \0' },
];

const UTF8_NAME_FLAG = 0x800;
const FILE_TYPE_MASK = 0o170000;
const LINK_TYPE = 0o120000;
const FOLDER_TYPE = 0o040000;
const MAX_LINK_BYTES = 4096;
/** Folders and litter are entries too: macOS adds one for every file. */
const MAX_ENTRIES = 4 * IMPORT_LIMITS.files;

/** The kind of archive that a file is by its first bytes, if it is one. */
export async function archiveKind(path: string): Promise<string | undefined> {
  await using file = await open(path);
  const { buffer, bytesRead } = await file.read(Buffer.alloc(512), 0, 512, 0);
  const start = buffer.toString('latin1', 0, bytesRead);
  return SIGNATURES.find(({ offset, bytes }) => start.startsWith(bytes, offset))?.kind;
}

export async function openZip(path: string, upload: string): Promise<ZipFile> {
  const kind = await archiveKind(path);
  if (kind && kind !== 'zip') {
    throw new InputError(`${upload} is a ${kind} archive, not a zip. Unpack it and pack it again as a zip`);
  }
  try {
    return await yauzl.openPromise(path, { autoClose: false, decodeStrings: false });
  } catch {
    throw new InputError(
      kind ? `${upload} is a truncated or damaged zip archive` : `${upload} is not a zip archive`,
    );
  }
}

/** Many programs write UTF-8 without saying so, and some say so wrongly. */
function nameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  const flags = isUtf8(fileNameRaw) ? UTF8_NAME_FLAG : generalPurposeBitFlag & ~UTF8_NAME_FLAG;
  return yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, true);
}

/** yauzl stops an entry that outgrows its declared size, but leaves the checksum to its caller. */
async function* unpack(zip: ZipFile, entry: Entry, path: string): AsyncIterable<Buffer> {
  if (!zip.isOpen) throw new Error(`${path} was read after its archive was closed`);
  let checksum = 0;
  try {
    for await (const chunk of await zip.openReadStreamPromise(entry)) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
  } catch (error) {
    const lies = /too many bytes|not enough bytes/.test(messageOf(error));
    const cause = lies ? 'its size is not what the archive declares' : messageOf(error);
    throw new InputError(`${path} is damaged: ${cause}`);
  }
  if (checksum !== entry.crc32) throw new InputError(`${path} is damaged: its checksum is wrong`);
}

function requireReadable(entry: Entry, path: string): void {
  if (entry.isEncrypted()) throw new InputError(`${path} is encrypted. Pack it again without a password`);
  if (!entry.canDecodeFileData()) {
    throw new InputError(
      `${path} uses compression method ${entry.compressionMethod}. Pack it again with Deflate, the usual one`,
    );
  }
}

async function* entriesOf(zip: ZipFile, upload: string): AsyncIterable<Entry> {
  if (zip.entryCount > MAX_ENTRIES) throw tooManyFiles(upload);
  try {
    yield* zip.eachEntry();
  } catch (error) {
    throw new InputError(`${upload} is a damaged zip archive: ${messageOf(error)}`);
  }
}

/** Lists an archive from its directory, unpacking nothing but links. */
export async function listZip(zip: ZipFile, upload: string, notes: Notes): Promise<Entries> {
  const entries: Entries = new Map();
  const allowance = new Allowance(upload);
  for await (const entry of entriesOf(zip, upload)) {
    const path = entryPath(nameOf(entry));
    const type = (entry.externalFileAttributes >>> 16) & FILE_TYPE_MASK;
    if (path.endsWith('/') || path === '.' || type === FOLDER_TYPE) continue;
    if (isLitter(path)) {
      notes.litter(path);
      continue;
    }
    requireReadable(entry, path);
    allowance.count(path, entry.uncompressedSize);
    if (entries.has(path)) notes.change('The archive holds this name twice. The later file is used', path);
    const file = new SourceFile(path, entry.uncompressedSize, () => unpack(zip, entry, path));
    if (type === LINK_TYPE && file.size > MAX_LINK_BYTES) throw new InputError(`${path} is a damaged link`);
    entries.set(path, type === LINK_TYPE ? { target: (await file.read()).toString() } : file);
  }
  return entries;
}
