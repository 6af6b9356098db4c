import { join } from 'node:path';
import { LRUCache } from 'lru-cache';
import { ContentStore } from '../../judge/content-store.ts';

const CACHE_BYTES = 48 * 1024 * 1024;

/** The data folder's test and package files, with those in use kept in memory. */
export class FileStore extends ContentStore {
  readonly #recent = new LRUCache<string, Buffer>({
    maxSize: CACHE_BYTES,
    // Small files are counted with the rough cost of an entry.
    sizeCalculation: (content) => content.length + 256,
  });

  constructor(dataFolder: string, { durable = true } = {}) {
    super(join(dataFolder, 'files'), { durable });
  }

  override async read(hash: string): Promise<Buffer> {
    const content = this.#recent.get(hash) ?? (await super.read(hash));
    this.#recent.set(hash, content);
    return content;
  }
}
