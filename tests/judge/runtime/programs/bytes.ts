import type { Sample } from '../harness.ts';

const TRY =
  'const attempt = (action) => { try { return action() } catch (error) { return typeof error.code === "string" ? error.code : error.name } };';

export const BYTES: Record<string, Sample> = {
  encodings: `for (const encoding of ['utf8', 'UTF-16LE', 'binary', 'ascii', 'base64', 'base64url', 'hex']) {
      for (const text of ['', 'c0ffee', 'é€😀\\ud800?>', 'ab'.repeat(70000) + 'é']) {
        const bytes = Buffer.from(text, encoding), shown = Buffer.from(text).toString(encoding);
        console.log(bytes, escape(shown.slice(-20)), shown.length);
      }
    }
    console.log(Buffer.byteLength('é€😀\\ud800'), Buffer.byteLength('aGk=', 'base64'), Buffer.isEncoding('x'))`,
  'making buffers': `${TRY} const memory = new ArrayBuffer(4), shared = Buffer.from(memory, 1, 2); shared[0] = 9;
    console.log(new Uint8Array(memory), Buffer.from([257, 2]), Buffer.from(new Uint16Array([258])), Buffer.alloc(5, 'ab'));
    console.log(new Buffer('a'), Buffer(2), Buffer.from(JSON.parse(JSON.stringify(shared))), Buffer.alloc(0));
    console.log(Buffer.concat([shared, new Uint8Array(1)]), Buffer.concat([shared], 1), Buffer.concat([]));
    console.log(shared instanceof Buffer, shared instanceof Uint8Array, shared.constructor.name, shared.map((x) => x + 1));
    console.log(attempt(() => Buffer.from(1)), attempt(() => Buffer.alloc(-1)), attempt(() => shared.toString('x')))`,
  'parts of buffers': `const bytes = Buffer.from('one two one'); bytes.slice(0, 3)[0] = 79;
    console.log(bytes.subarray(-3).toString(), bytes.toString('utf8', 4, 99), bytes.toString(undefined, -1, 2));
    console.log(bytes.indexOf('one'), bytes.indexOf(32, 4), bytes.lastIndexOf('o'), bytes.indexOf('e', -2), bytes.includes('x'));
    const target = Buffer.alloc(6);
    console.log(bytes.copy(target, 4, 4), target.write('€€', 1, 4), target.write('ff', 'hex'), target);
    console.log(target.fill('xy', 1, 4), target.equals(bytes), target.compare(bytes), [...target.swap16()]);
    console.log([bytes, target].sort(Buffer.compare), bytes.latin1Slice(0, 2))`,
  'numbers in buffers': `${TRY} const bytes = Buffer.alloc(10);
    for (const name of Object.keys(Buffer.prototype).filter((key) => /^write(Big|U?Int|Ui|Float|Double)/.test(key)).sort()) {
      for (const value of [200, -2, 70000]) {
        const written = attempt(() => bytes[name](name.includes('Big') ? BigInt(value) : value, 1, 3));
        console.log(name, written, bytes, bytes[name.replace('write', 'read')](1, 3));
      }
    }
    console.log(attempt(() => bytes.readInt32LE(7)), bytes.readUInt8())`,
  'atob and btoa': `${TRY} console.log(btoa('hé'), atob('aOk='), atob(' aO k'), attempt(() => btoa('€')), attempt(() => atob('*')))`,
  'text coding': `${TRY} const bytes = new TextEncoder().encode('\\ufeffé😀'), decoder = new TextDecoder();
    console.log(bytes, escape(decoder.decode(bytes)), new TextEncoder().encodeInto('a€€', new Uint8Array(5)));
    console.log([...bytes].map((byte) => decoder.decode(Uint8Array.of(byte), { stream: true })), decoder.decode());
    console.log(attempt(() => new TextDecoder('utf-8', { fatal: true }).decode(bytes.slice(1))));
    console.log(new TextDecoder('utf-16le').decode(new Uint16Array([104, 105]).buffer), new TextDecoder('ascii').decode(bytes))`,
  string_decoder: `for (const encoding of ['utf8', 'utf16le', 'base64']) {
      const decoder = new (require('string_decoder').StringDecoder)(encoding);
      const bytes = Buffer.from('a€😀', encoding === 'base64' ? 'utf8' : encoding);
      console.log([...bytes].map((byte) => decoder.write(Buffer.of(byte))).join(''), decoder.end());
    }`,
  digests: `const crypto = require('crypto');
    for (const name of ['md5', 'sha1', 'sha256', 'SHA512']) console.log(crypto.createHash(name).update('a').update(Buffer.of(1)).digest('hex'));
    console.log(crypto.createHash('sha1').digest('base64'), crypto.randomBytes(3).length, crypto.randomInt(4, 5));
    console.log(/^.{8}-.{4}-4.{3}-[89ab].{3}-.{12}$/.test(globalThis.crypto.randomUUID()))`,
};
