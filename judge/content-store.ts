import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, open, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { type PackageFile, sha256 } from './packages/package-files.ts';

async function syncFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  await using folder = await open(path, 'r');
  await folder.sync();
}

/** Files in a folder, each named by the SHA-256 of its content. A file appears whole or not at all. */
export class ContentStore {
  readonly #folder: string;
  readonly #durable: boolean;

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
    const content = await readFile(this.pathOf(hash));
    if (sha256(content) === hash) return content;
    throw new Error(`${this.pathOf(hash)} is damaged: its content does not match its name`);
  }

  file(hash: string): PackageFile {
    return { hash, read: () => this.read(hash) };
  }

  /** As `write`, but a damaged copy that is there already is replaced. */
  async repair(content: Buffer): Promise<string> {
    const path = this.pathOf(sha256(content));
    const stored = await readFile(path).catch(() => undefined);
    if (!stored?.equals(content)) await rm(path, { force: true });
    return this.write(content);
  }

  async write(content: Buffer): Promise<string> {
    const hash = sha256(content);
    if (this.has(hash)) return hash;
    const path = this.pathOf(hash);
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
