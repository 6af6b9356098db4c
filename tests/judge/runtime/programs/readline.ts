import type { Sample } from '../harness.ts';
import { LONG_INPUT } from './reading.ts';

const OPEN = `const lines = require('readline').createInterface({ input: process.stdin, output: process.stdout });`;
const IMPORT = `import * as readline from 'readline'; const lines = readline.createInterface({ input: process.stdin });`;
const LIST = `${OPEN} lines.on('line', (line) => console.log(escape(line))).on('close', () => console.log('closed'))`;

export const READLINE: Record<string, Sample> = {
  'line events': LIST,
  'every kind of break': { text: LIST, input: 'a\r\nb\rc\n\n\r\r\nd\u2028e\u2029f\r' },
  'a last line without a break': { text: LIST, input: 'a\nb' },
  'an empty input': { text: LIST, input: '' },
  'a long input': { text: LIST, input: LONG_INPUT },
  'a CRLF across two pieces': { text: LIST, input: `${'x'.repeat(65_535)}\r\ny\r\n` },
  'a line longer than a piece': { text: LIST, input: `a\n${'é'.repeat(200_000)}\nb\n` },
  'positional arguments': `require('readline').createInterface(process.stdin, process.stdout).on('line', console.log)`,
  'Interface without new': `require('readline').Interface({ input: process.stdin }).on('line', console.log)`,
  'lines that follow a close': `${OPEN}
    lines.on('line', (line) => { console.log(line); lines.close() }).on('close', () => console.log('closed'))`,
  'a listener that is swapped': `${OPEN} lines.once('line', (first) => lines.on('line', (line) => console.log(first, line)))`,
  'the end of stdin itself': `${OPEN} const seen = [];
    lines.on('line', (line) => seen.push(line)); process.stdin.on('end', () => console.log(seen))`,
  'lines beside data events': `${OPEN} lines.on('line', console.log); process.stdin.on('data', console.log)`,
  'for await': { text: `${IMPORT} for await (const line of lines) console.log(line)`, input: LONG_INPUT },
  'breaking out of for await': `${IMPORT} for await (const line of lines) { console.log(line); break } console.log('out')`,
  'the iterator': `${IMPORT} const iterator = lines[Symbol.asyncIterator]();
    for (let count = 0; count < 6; count++) console.log({ ...(await iterator.next()) }.value)`,
  'a new iterator for each line': `${IMPORT} const next = async () => (await lines[Symbol.asyncIterator]().next()).value;
    console.log(await next(), await next()); lines.close()`,
  'waiting for the close': `${IMPORT} import { once } from 'events';
    let count = 0; lines.on('line', () => count++); await once(lines, 'close'); console.log(count)`,
  'events.on': `${IMPORT} import { on } from 'events';
    for await (const args of on(lines, 'line', { close: ['close'] })) console.log(args)`,
  'nested questions': `${OPEN}
    lines.question('n? ', (n) => lines.question('', (pair) => { console.log(n, pair); lines.close() }))`,
  'a question and a last line without a break': {
    text: `${OPEN} lines.question('? ', console.log); lines.on('line', (line) => console.log('line', line))`,
    input: 'a',
  },
  'a question after the close': `${OPEN} lines.close();
    try { lines.question('', () => {}) } catch (error) { console.log(error.code) }`,
  prompts: `${OPEN} lines.prompt(); lines.setPrompt('$ '); lines.on('line', () => lines.prompt())`,
  'lines lost between awaited questions': `import { createInterface } from 'node:readline/promises';
    import { stdin as input, stdout as output } from 'node:process';
    const lines = createInterface({ input, output });
    console.log(await lines.question('first: ')); console.log(await lines.question('second: '))`,
  'a promisified question': `${OPEN} require('util').promisify(lines.question).bind(lines)('').then(console.log)`,
  'a file stream as the input': `const input = require('fs').createReadStream('/dev/stdin');
    require('readline').promises.createInterface({ input, crlfDelay: Infinity }).on('line', console.log)`,
  'any stream as the input': `const bytes = Buffer.from('é\\nü');
    const input = require('stream').Readable.from([bytes.subarray(0, 1), bytes.subarray(1)]);
    require('readline').createInterface({ input }).on('line', console.log)`,
};
