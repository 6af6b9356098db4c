import { createHash, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, open, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { LRUCache } from 'lru-cache';
import { type Content, piecesOf } from './content.ts';
import { sha256 } from './hash.ts';

const LARGEST_READ_WHOLE = 256 * 1024;

/** A stored file is gone, or is not what was stored. Writing the same content again mends it. */
export class LostFileError extends Error {
  readonly state: 'missing' | 'damaged';

  constructor(name: string, state: 'missing' | 'damaged') {
    super(`${name} is ${state} on the disk`);
    this.state = state;
  }
}

function throwAsLost(path: string, error: NodeJS.ErrnoException): never {
  if (error.code === 'ENOENT') throw new LostFileError(path, 'missing');
  throw error.code === 'EIO' ? new LostFileError(path, 'damaged') : error;
}

async function hashOfFile(path: string, length: number): Promise<string> {
  const hash = createHash('sha256');
  for await (const piece of piecesOf({ path, length })) hash.update(piece);
  return hash.digest('hex');
}

/** Tells whether the file is still there. */
function touch(path: string): Promise<boolean> {
  const now = new Date();
  return utimes(path, now, now).then(
    () => true,
    (error) => error.code !== 'ENOENT',
  );
}

async function syncFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  await using folder = await open(path, 'r');
  await folder.sync();
}

/** Files in a folder, each named by the SHA-256 of its content. A file appears whole or not at all. */
export class ContentStore {
  readonly #folder: string;
  readonly #durable: boolean;
  /** For each large file that has been checked, what the file system said of it then. */
  readonly #checked = new LRUCache<string, string>({ max: 10_000 });

  /** `durable` waits for the disk, for content that cannot be made again. */
  constructor(folder: string, { durable }: { durable: boolean }) {
    this.#folder = folder;
    this.#durable = durable;
  }

  pathOf(hash: string): string {
    return join(this.#folder, hash.slice(0, 2), hash);
  }

  has(hash: string): boolean {
    return existsSync(this.pathOf(hash));
  }

  /** Checks the content against its name, because a damaged test would give a wrong verdict. */
  async read(hash: string): Promise<Buffer> {
    const path = this.pathOf(hash);
    const content = await readFile(path).catch((error) => throwAsLost(path, error));
    if (sha256(content) !== hash) throw new LostFileError(path, 'damaged');
    return content;
  }

  /** Like `read`, but a large file stays on the disk. It is checked again only if it has changed, or `afresh`. */
  async locate(hash: string, afresh = false): Promise<Content> {
    const path = this.pathOf(hash);
    const { size: length, ino, ctimeMs } = await stat(path).catch((error) => throwAsLost(path, error));
    if (length <= LARGEST_READ_WHOLE) return this.read(hash);
    const state = `${length} ${ino} ${ctimeMs}`;
    if (afresh || this.#checked.get(hash) !== state) {
      this.#checked.delete(hash);
      const found = await hashOfFile(path, length).catch((error) => throwAsLost(path, error));
      if (found !== hash) throw new LostFileError(path, 'damaged');
      this.#checked.set(hash, state);
    }
    return { path, length };
  }

  file(hash: string): PackageFile {
    return { hash, read: () => this.read(hash), locate: (afresh) => this.locate(hash, afresh) };
  }

  /** A damaged copy that is there already is replaced. A sound one counts as just written, so it is not swept away. */
  async write(content: Buffer): Promise<string> {
    const hash = sha256(content);
    const path = this.pathOf(hash);
    const stored = await readFile(path).catch(() => undefined);
    if (stored?.equals(content) && (await touch(path))) return hash;
    const temporary = `${path}.${randomUUID()}.tmp`;
    await mkdir(dirname(path), { recursive: true });
    try {
      await writeFile(temporary, content, { flush: this.#durable });
      await rename(temporary, path);
    } finally {
      await rm(temporary, { force: true });
    }
    if (this.#durable) await syncFolder(dirname(path));
    return hash;
  }
}

export interface PackageFile {
  read(): Promise<Buffer>;
  /** See `ContentStore.locate`. */
  locate?(afresh?: boolean): Promise<Content>;
  /** The SHA-256 of the content, where it is known without reading. */
  hash?: string;
}
