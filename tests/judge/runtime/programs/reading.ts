import type { Sample } from '../harness.ts';

/** Several pieces long, with characters of every size across the joins. */
export const LONG_INPUT = Array.from({ length: 30_000 }, (_, index) => `${index} é€😀`).join('\n');

const SHOW = 'const show = (value) => console.log(JSON.stringify(value));';

export const READING: Record<string, Sample> = {
  'readFileSync of 0': `console.log(require('fs').readFileSync(0, 'utf8'))`,
  'readFileSync as a Buffer': `const data = require('fs').readFileSync('/dev/stdin');
    console.log(data, data.length, Buffer.isBuffer(data), data + '', data.toString('latin1'))`,
  'readFileSync with options': `import { readFileSync } from 'node:fs';
    console.log(readFileSync(process.stdin.fd, { encoding: 'UTF-8', flag: 'r' }), readFileSync(0).length)`,
  'readFileSync as ASCII': `console.log(require('fs').readFileSync('/dev/fd/0', 'ascii').split('\\n'))`,
  'readFileSync by a relative path': `console.log(require('fs').readFileSync('../../../../../dev/stdin', 'utf8'))`,
  'an empty input': { text: `console.log([require('fs').readFileSync(0).toString()])`, input: '' },
  'an input that is not UTF-8': {
    text: `console.log(escape(require('fs').readFileSync(0, 'utf8')))`,
    input: Buffer.from([0xef, 0xbb, 0xbf, 0x41, 0xff, 0xe2, 0x82, 0x0a]),
  },
  'a long input as a Buffer': {
    text: `console.log(String(require('fs').readFileSync(0)))`,
    input: LONG_INPUT,
  },
  'readSync of a byte at a time, then the rest': `const fs = require('fs');
    const byte = Buffer.alloc(1);
    while (fs.readSync(0, byte, 0, 1, null) && byte[0] !== 10) console.log(byte[0]);
    console.log(fs.readFileSync(0, 'utf8'))`,
  'readSync in its other forms': `const fs = require('fs');
    const fd = fs.openSync('/dev/stdin', 'rs');
    const bytes = new Uint8Array(4);
    console.log(fs.readSync(fd, bytes), fs.readSync(fd, bytes, { offset: 1, length: 2 }), bytes);
    const words = new Uint16Array(2);
    console.log(fs.readSync(fd, words, 0, 4), words);
    try { fs.readSync(fd, bytes, 2, 3) } catch (error) { console.log(error.code) }
    fs.closeSync(fd)`,
  'readSync of a long input': {
    text: `const fs = require('fs'), bytes = Buffer.allocUnsafe(1 << 20);
      let size = 0;
      for (let count; (count = fs.readSync(0, bytes, size, Math.min(100000, bytes.length - size))); ) size += count;
      console.log(bytes.toString('utf8', 0, size))`,
    input: LONG_INPUT,
  },
  'readFile and read with callbacks': `const fs = require('fs');
    fs.read(0, Buffer.alloc(2), 0, 2, null, (error, count, bytes) => {
      console.log(error, count, bytes);
      fs.readFile(0, 'utf8', console.log);
    });
    console.log('first')`,
  'fs/promises': `import { readFile } from 'fs/promises'; console.log(await readFile('/dev/stdin', 'utf8'))`,
  'a file handle': `import fs from 'fs';
    for await (const line of (await fs.promises.open('/dev/stdin')).readLines()) console.log([line])`,
  'promisified readFile': `require('util').promisify(require('fs').readFile)(0, 'utf8').then(console.log)`,
  createReadStream: `require('fs').createReadStream('/dev/stdin', { encoding: 'utf8' })
    .on('data', console.log).on('end', () => console.log('end')).on('close', () => console.log('close'))`,
  'missing files': `const fs = require('fs');
    console.log(fs.existsSync('input.txt'), fs.existsSync('/dev/stdin'));
    try { fs.readFileSync('input.txt') } catch (error) { console.log(error.code, error.path, error.syscall) }
    fs.promises.readFile('nothing').catch((error) => {
      console.log(error.code);
      fs.createReadStream('nothing').on('error', ({ code }) => console.log(code));
    })`,
  'data events': `process.stdin.on('data', console.log).on('end', () => console.log('end')); console.log('first')`,
  'data events with an encoding': `process.stdin.resume(); process.stdin.setEncoding('ascii');
    let text = '';
    process.stdin.addListener('data', (chunk) => { text += chunk });
    process.stdin.on('end', () => console.log(text))`,
  'one data event': `process.openStdin().once('data', (chunk) => { console.log(chunk.toString()); process.stdin.pause() })`,
  'no data before the end of an empty input': {
    text: `process.stdin.on('data', console.log).on('end', () => console.log('end'))`,
    input: '',
  },
  'no end unless the input is read': `process.stdin.on('end', () => console.log('end')); console.log('first')`,
  'pausing and resuming': `process.stdin.on('data', (chunk) => console.log(chunk.length)).pause();
    setTimeout(() => { console.log(process.stdin.isPaused()); process.stdin.resume() }, 5)`,
  'readable events': `${SHOW} process.stdin.setEncoding('utf8');
    process.stdin.on('readable', () => { for (let chunk; (chunk = process.stdin.read()) !== null; ) show(chunk) });
    process.stdin.on('end', () => show('end'))`,
  'one read for each readable event': `process.stdin.on('readable', () => console.log(process.stdin.read()))
    .on('end', () => console.log('end'))`,
  'reads of a size': `process.stdin.on('readable', () => {
      for (let chunk; (chunk = process.stdin.read(5)); ) console.log(chunk);
    }).on('end', () => console.log('end'))`,
  'waiting for readable': `import { once } from 'events';
    await once(process.stdin, 'readable'); console.log(process.stdin.read().toString())`,
  'for await over chunks': {
    text: `const chunks = []; for await (const chunk of process.stdin) chunks.push(chunk);
      console.log(Buffer.concat(chunks).toString())`,
    input: LONG_INPUT,
  },
  toArray: `process.stdin.toArray().then((chunks) => console.log(chunks.join('')))`,
  'piping to the output': `process.stdin.pipe(process.stdout); process.stdin.on('end', () => console.log('end'))`,
  'piping through a transform': `import { Transform } from 'stream'; import { pipeline } from 'stream/promises';
    const reverse = new Transform({ transform: (chunk, _, done) => done(null, [...String(chunk)].reverse().join('')) });
    await pipeline(process.stdin, reverse, process.stdout); process.exitCode = 4`,
  'stream/consumers': `import { text } from 'node:stream/consumers'; console.log(await text(process.stdin))`,
  'stream/consumers for JSON': {
    text: `require('stream/consumers').json(process.stdin).then(console.log)`,
    input: '[1]',
  },
  'compiled TypeScript that copies a module': `const copy = {};
    for (const key in require('fs')) copy[key] = require('fs')[key];
    console.log(copy.readFileSync(0, 'utf8'), process.stdin.isTTY, require('tty').isatty(0))`,
};
