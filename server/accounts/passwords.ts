import { randomBytes, randomInt, scrypt, timingSafeEqual } from 'node:crypto';
import { PRIORITY, Slots } from '../../judge/slots.ts';

const COST = { N: 2 ** 15, r: 8, p: 1 };
const KEY_BYTES = 32;
/** No 0, o, 1, l or i, which are hard to tell apart on paper. */
const READABLE_CHARACTERS = 'abcdefghjkmnpqrstuvwxyz23456789';

/** Hashing shares Node's four pool threads with file reads, so it may take only two. */
const hashing = new Slots(2);

function deriveKey(password: string, salt: Buffer, cost: typeof COST): Promise<Buffer> {
  const options = { ...cost, maxmem: 256 * cost.N * cost.r };
  const derive = () =>
    new Promise<Buffer>((resolve, reject) => {
      // The same password can be typed as different code points on different devices.
      scrypt(password.normalize('NFKC'), salt, KEY_BYTES, options, (error, key) =>
        error ? reject(error) : resolve(key),
      );
    });
  return hashing.use(PRIORITY.submission, derive);
}

/** The cost is stored with the hash, so that it can be raised later. */
export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await deriveKey(password, salt, COST);
  return ['scrypt', COST.N, COST.r, COST.p, salt.toString('base64'), key.toString('base64')].join('$');
}

export async function passwordMatches(password: string, hash: string): Promise<boolean> {
  const [, N, r, p, salt = '', key = ''] = hash.split('$');
  const derived = await deriveKey(password, Buffer.from(salt, 'base64'), {
    N: Number(N),
    r: Number(r),
    p: Number(p),
  });
  return timingSafeEqual(derived, Buffer.from(key, 'base64'));
}

/** Three groups of four characters: about 59 bits. */
export function generatePassword(): string {
  const character = () => READABLE_CHARACTERS[randomInt(READABLE_CHARACTERS.length)];
  const group = () => Array.from({ length: 4 }, character).join('');
  return [group(), group(), group()].join('-');
}
