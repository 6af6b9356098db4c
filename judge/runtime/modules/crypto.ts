// Random numbers for hashing and sampling, which need not be secret, and the common digests.
import { host } from '../core/bridge.ts';
import { viewBytes } from '../lib/encodings.ts';
import { outOfRange, unsupportedError, withUnsupported } from '../lib/errors.ts';
import { Buffer } from './buffer.ts';

function getRandomValues<View extends ArrayBufferView>(view: View): View {
  const bytes = viewBytes(view);
  for (let index = 0; index < bytes.length; index++) bytes[index] = Math.random() * 256;
  return view;
}

function randomBytes(size: number) {
  return getRandomValues(Buffer.alloc(size));
}

function randomInt(first: number, second?: number): number {
  const [least, limit] = second === undefined ? [0, first] : [first, second];
  if (!(limit > least)) throw outOfRange('max', `greater than the value of "min" (${least})`, limit);
  return least + Math.floor(Math.random() * (limit - least));
}

function randomUUID(): string {
  const hex = randomBytes(15).toString('hex');
  const variant = '89ab'.charAt(randomInt(4));
  return hex.replace(/(.{8})(.{4})(.{3})(.{3})/, `$1-$2-4$3-${variant}$4-`);
}

class Hash {
  readonly #algorithm: string;
  readonly #parts: Uint8Array[] = [];

  constructor(algorithm: string) {
    this.#algorithm = algorithm.toLowerCase().replace(/^sha-/, 'sha');
  }

  update(data: string | ArrayBufferView, encoding?: string): this {
    this.#parts.push(Buffer.from(typeof data === 'string' ? data : viewBytes(data), encoding));
    return this;
  }

  digest(encoding?: string): string | Uint8Array {
    const hex = host.hash(this.#algorithm, Buffer.concat(this.#parts).buffer);
    if (hex === undefined) throw unsupportedError(`The digest "${this.#algorithm}"`);
    if (encoding === 'hex') return hex;
    const bytes = Buffer.from(hex, 'hex');
    return encoding && encoding !== 'buffer' ? bytes.toString(encoding) : bytes;
  }
}

/** The global of this name. */
export const crypto = { getRandomValues, randomUUID };

const module = {
  ...crypto,
  webcrypto: crypto,
  randomBytes,
  randomInt,
  randomFillSync: getRandomValues,
  createHash: (algorithm: string) => new Hash(algorithm),
  hash: (algorithm: string, data: string, encoding = 'hex') =>
    new Hash(algorithm).update(data).digest(encoding),
};

const UNSUPPORTED = `createHmac createCipheriv createDecipheriv createSign createVerify generateKeyPairSync
  generatePrimeSync checkPrimeSync pbkdf2Sync scryptSync`;

export default withUnsupported('crypto', module, UNSUPPORTED);
