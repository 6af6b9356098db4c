import type { Sample } from '../harness.ts';

export const WRITING: Record<string, Sample> = {
  primitives: `console.log(); console.log(''); console.log(1, -0, 1e21, NaN, 5n, 'a', '', true, null, undefined);
    console.log(Symbol('s')); console.log('100%'); console.log(1, '%d', 2); console.info('i'); console.debug('d')`,
  patterns: `console.log('%d %i %f %s %j %o %O %c%% %x', 1.5, 2.5, '3.5', 4n, { a: 1 }, [1], [2], '', 'more');
    console.log('%s', -0, '%s'); console.log('50%', 'off')`,
  objects: `class Point { x = 1; get y() { return 2 } }
    const cycle = { name: "it's" }; cycle.self = cycle;
    console.log([1, 'b', [2n, [3, [4]]]], new Point(), Point, () => {}, cycle, Object.create(null));
    console.log(new Map([[1, { a: 2 }]]), new Set('ab'), new Date(0), /a/g, [, 1, , ,], new Number(1), [-0]);
    console.log(new Int32Array(3), new BigInt64Array(1), new ArrayBuffer(2), 'ab'.match(/b/), { data: Buffer.from('a') })`,
  'long lists': `console.log(Array.from({ length: 120 }, (_, index) => index * index));
    console.log(Array.from({ length: 9 }, () => Array(9).fill('x')))`,
  'custom inspection': `const { inspect, format } = require('util');
    console.log({ [inspect.custom]: () => 'mine' }, inspect([[[[1]]]], { depth: null }), format('%s!', 'a', [1]));
    inspect.defaultOptions.depth = 0; console.log([[1]])`,
  tables: `console.table([[1, 2], [3, 4, 'x']]); console.table([{ a: 1, b: '日本' }, { b: [1, 2, 3, 4] }, 5]);
    console.table({ row: { a: 1, b: 2 } }, ['b']); console.table(new Map([['k', 1]])); console.table(new Set([7]));
    console.table([]); console.table('text')`,
  'groups and counts': `console.group('a'); console.log('b\\nc', { d: 1 }); console.group(); console.count();
    console.groupEnd(); console.count(); console.groupEnd(); console.countReset(); console.count();
    console.dir({ a: { b: { c: { d: 1 } } } }, { depth: 0 }); console.assert(false, 'only on the error output')`,
  'detached methods': `const { log } = console; log('a'); [7].forEach(console.log); require('console').log('b');
    const write = process.stdout.write.bind(process.stdout); write('c')`,
  'a console of its own': `const { Console } = require('console'); new Console(process.stdout).log('a', [1]);
    new console.Console({ stdout: process.stderr, stderr: process.stdout }).error('b')`,
  'a replaced write': `const write = process.stdout.write;
    process.stdout.write = (text) => write.call(process.stdout, '<' + text + '>'); console.log('a')`,
  'stdout.write': `console.log(process.stdout.write('a'));
    process.stdout.write(Buffer.from('é')); process.stdout.write(new Uint8Array(999).fill(65));
    process.stdout.write('6869', 'hex', () => console.log('written'));
    try { process.stdout.write(5) } catch (error) { console.log(error.code) }
    process.stdout.cork(); process.stdout.write('z'); process.stdout.uncork(); process.stdout.on('error', () => {})`,
  'a character split across writes': `const bytes = Buffer.from('😀');
    process.stdout.write(bytes.subarray(0, 1)); process.stdout.write(bytes.subarray(1))`,
  'one huge write': `console.log('a' + '😀'.repeat(400000))`,
  writeSync: `const fs = require('fs'); const counts = [fs.writeSync(1, 'é\\n'), fs.writeSync(1, Buffer.from('abcd'), 1, 2),
    fs.writeSync(process.stdout.fd, 'x', null, 'utf8'), fs.writeSync(fs.openSync('/dev/stdout', 'w'), 'y'),
    fs.writevSync(1, [Buffer.from('p'), Buffer.from('q')]), fs.writeSync(2, 'elsewhere')]; console.log(counts)`,
  'whole files': `const fs = require('fs'); fs.writeFileSync(1, 'a'); fs.writeFileSync('/dev/stdout', 'b');
    fs.appendFileSync('/dev/stdout', Buffer.from('c')); fs.writeFileSync('/dev/null', 'lost');
    fs.writeFile(1, 'd', () => fs.promises.writeFile('/dev/stdout', 'e'))`,
  'a stream to OUTPUT_PATH': `const stream = require('fs').createWriteStream(process.env.OUTPUT_PATH);
    stream.write('a\\n'); stream.end('b\\n'); stream.on('finish', () => console.log('finished'))`,
  'a readable piped to the output': `require('stream').Readable.from(['a', 'b']).pipe(process.stdout)`,
};
