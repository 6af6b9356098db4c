import type { Sample } from '../harness.ts';

const USE_EVERYTHING = `const lines = require('readline').createInterface({ input: process.stdin });
  lines.on('line', (line) => console.log(line, 1)).on('close', () => setTimeout(() => {
    process.stdout.write(Buffer.from('bytes').toString('hex'));
    console.log('%s', 'pattern', [1, { a: 2 }], structuredClone([1]));
  }));`;

export const LIBRARY: Record<string, Sample> = {
  'a script knows that it is the main one': `console.log(require.main === module, !module.parent, this === exports);
    console.log(process.argv[1] === __filename, require('path').dirname(__filename) === __dirname, global === globalThis);
    console.log(require('process') === process, require('fs') === require('node:fs'), process.argv.length)`,
  'a module knows that it is the main one': `import { createRequire } from 'module'; import { fileURLToPath, pathToFileURL } from 'url';
    const require = createRequire(import.meta.url), __filename = fileURLToPath(import.meta.url);
    console.log(__filename === process.argv[1], pathToFileURL(process.argv[1]).href === import.meta.url);
    console.log(import.meta.main, require('os').EOL, (await import('node:path')).default.sep)`,
  'sloppy mode': `total = 010; with (Math) console.log(max(total, 1), eval('total'), new Function('return total')());
    for (index in [1]) console.log(index); var await = 1, yield = 2; console.log(await + yield)`,
  'globals that the program takes over': `print = console.log; input = 'mine'; readline = write = performance = Buffer = 1;
    print(input, readline, Buffer); console = { log: () => print('replaced') }; console.log()`,
  'helpers on prototypes': `Array.prototype.last = function () { return this[this.length - 1] };
    Object.prototype.tap = function () { return this }; String.prototype.words = function () { return this.split(' ') };
    Number.prototype.times = () => {}; BigInt.prototype.toJSON = () => ''; ${USE_EVERYTHING}`,
  'classes that take the names of built-in ones': `globalThis.Map = globalThis.Set = globalThis.WeakSet = class {};
    const log = console.log; log(1); ${USE_EVERYTHING}`,
  path: `const path = require('path');
    for (const name of ['', '.', '/', 'a', '/a', 'a/', '/a/b.c.d', '../a/../../.b', 'a//b/./c/', '/..', 'a/..', '..']) {
      console.log([path.normalize(name), path.join(name, 'x'), path.resolve('/r', name), path.relative('/r/s', '/' + name)].join());
      console.log(path.dirname(name), path.basename(name, '.d'), path.extname(name), path.format(path.parse(name)));
    }`,
  events: `const EventEmitter = require('events'); class Bell extends EventEmitter {}
    function Old() { EventEmitter.call(this) } require('util').inherits(Old, EventEmitter);
    for (const bell of [new Bell(), new Old()]) {
      bell.once('ring', console.log).prependListener('ring', () => console.log('first'));
      console.log(bell.emit('ring', 1, 2), bell.listenerCount('ring'), bell.emit('other'));
    }`,
  assert: `const assert = require('assert'), strict = require('assert/strict');
    const cycle = () => { const list = []; list.push(list); return list };
    const pairs = [[1, '1'], [NaN, NaN], [0, -0], [[1], ['1']], [{ a: 1 }, { a: 1, b: undefined }], [cycle(), cycle()],
      [new Set([[1], 2]), new Set([2, [1]])], [new Map([[1, [2]]]), new Map([[1, [3]]])], [new Date(1), new Date(2)],
      [new (class {})(), {}], [new Int8Array(1), new Int8Array(1)], [[, 1], [undefined, 1]], [new Error('a'), new Error('b')]];
    const passes = (check, ...args) => { try { check(...args); return true } catch (error) { return error.code } };
    for (const pair of pairs) {
      console.log([assert.equal, assert.notEqual, strict.equal, assert.deepEqual, strict.deepEqual].map((check) => passes(check, ...pair)).join());
    }
    for (const expected of [TypeError, RangeError, /null/, { name: 'TypeError' }, () => false]) {
      console.log(passes(assert.throws, () => null.x, expected));
    }
    console.log(passes(assert.throws, () => {}), passes(assert.match, 'a', /a/), passes(assert.ifError, 0), passes(strict, 1));
    try { assert.strictEqual(1, 2) } catch (error) { console.log(error.name, error.message, error instanceof assert.AssertionError) }
    assert.rejects(Promise.reject(new Error('a')), /a/).then(() => assert(false, 'the end'))`,
  util: `const util = require('util');
    console.log(util.isDeepStrictEqual([1], [1]), util.types.isMap(new Map()), util.types.isInt32Array([]), util.types.isDate(new Date()));
    util.promisify(setTimeout)(1, 'slept').then(console.log); util.callbackify(async (x) => x)(4, console.log)`,
  structuredClone: `const shared = [1], source = { shared, again: shared, when: new Date(0), pattern: /a/g, sparse: [, 1],
      map: new Map([[shared, new Set([2n])]]), bytes: new Int16Array([1, 2]).subarray(1), point: new (class { x = 1 })(),
      match: 'ab'.match(/b/) };
    source.self = source; const copy = structuredClone(source); shared.push(2);
    console.log(copy, copy.shared === copy.again, copy.map.has(copy.shared), structuredClone(new RangeError('r')).name);
    try { structuredClone({ f() {} }) } catch (error) { console.log(error.name) }`,
  'clocks and meters': `const start = process.hrtime(), { performance: same } = require('perf_hooks');
    const [seconds, nanoseconds] = process.hrtime(start);
    console.log(seconds >= 0, nanoseconds >= 0, typeof process.hrtime.bigint(), same === performance, performance.now() > 0);
    console.log(Object.keys(process.memoryUsage()), process.memoryUsage().heapUsed > 0, process.uptime() > 0);
    console.log(Object.keys(process.cpuUsage()), performance.mark('a').entryType, performance.measure('b', 'a').duration >= 0);
    require('v8').setFlagsFromString('--stack-size=2000')`,
  'numbers by locale': `console.log((1234567.5).toLocaleString('en-US'), ['b', 'A', 'a'].sort(new Intl.Collator('en').compare))`,
};
