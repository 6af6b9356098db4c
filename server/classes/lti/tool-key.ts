import { calculateJwkThumbprint, exportJWK, generateKeyPair, type JWK, type JWTPayload, SignJWT } from 'jose';
import type { Database } from '../../platform/database/database.ts';
import { PrivateSetting } from '../../platform/database/private-setting.ts';

const ALGORITHM = 'RS256';
/** A platform whose clock is a little behind would refuse a token from the future. */
const BACKDATING_SECONDS = 10;

type Key = JWK & { kid: string };

/** The key that this site signs with. It is made when first needed, and travels with the site's backups. */
export class ToolKey {
  readonly #setting: PrivateSetting<Key>;
  #key: Key | undefined;

  constructor(db: Database) {
    this.#setting = new PrivateSetting(db, 'lti-key');
  }

  async publicKeySet() {
    const { kty, n, e, kid } = await this.#load();
    return { keys: [{ kty, n, e, kid, alg: ALGORITHM, use: 'sig' }] };
  }

  async sign(claims: JWTPayload): Promise<string> {
    const key = await this.#load();
    return new SignJWT(claims)
      .setProtectedHeader({ alg: ALGORITHM, typ: 'JWT', kid: key.kid })
      .setIssuedAt(Math.floor(Date.now() / 1000) - BACKDATING_SECONDS)
      .setExpirationTime('4 minutes')
      .sign(key);
  }

  async #load(): Promise<Key> {
    this.#key ??= this.#setting.get();
    if (this.#key) return this.#key;
    const made = await exportJWK((await generateKeyPair(ALGORITHM, { extractable: true })).privateKey);
    const kid = await calculateJwkThumbprint(made);
    // Another request may have made one in the meantime.
    if (!this.#setting.get()) this.#setting.set({ ...made, kid });
    return this.#load();
  }
}
