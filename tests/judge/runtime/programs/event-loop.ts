import type { Sample } from '../harness.ts';

const JOBS = `const { log } = console;
  setTimeout(() => log('timeout'));
  Promise.resolve().then(() => { log('promise'); process.nextTick(log, 'tick in promise') }).then(() => log('chained'));
  process.nextTick(() => { log('tick'); queueMicrotask(() => log('job in tick')); process.nextTick(log, 'nested') });
  log('top');`;

export const EVENT_LOOP: Record<string, Sample> = {
  'the order in a script': JOBS,
  'the order in a module': `${JOBS} export {}`,
  'jobs between timers': `for (const name of 'ab') setTimeout(() => {
      console.log(name); Promise.resolve().then(() => console.log('job')); process.nextTick(console.log, 'tick');
    }, 1)`,
  'an immediate before a timeout, after input': `process.stdin.once('data', () => {
      setTimeout(console.log, 0, 'timeout'); setImmediate(console.log, 'immediate');
    })`,
  'nested immediates': `setImmediate(() => { console.log(1); setImmediate(console.log, 3) }); setImmediate(console.log, 2);
    clearImmediate(setImmediate(console.log, 'never'))`,
  'timers by their delay': `for (const delay of [300, 0, 200, 100, 100]) setTimeout(console.log, delay, delay);
    clearTimeout(setTimeout(console.log, 1, 'never')); clearTimeout(+setTimeout(console.log, 1, 'never'));
    setTimeout(console.log, 1e6, 'never').unref(); clearTimeout(undefined)`,
  intervals: `let count = 0; const timer = setInterval(() => { console.log(++count); if (count === 3) clearInterval(timer) }, 1)`,
  'timers/promises': `import { setTimeout as sleep, setImmediate as soon } from 'timers/promises';
    const start = performance.now(); console.log(await sleep(20, 'a'), performance.now() - start > 15, await soon('b'));
    const stopper = new AbortController(); const long = sleep(1e6, 0, { signal: stopper.signal }); stopper.abort();
    await long.catch((error) => console.log(error.name))`,
  'an exit that cannot be caught': `process.on('exit', (code) => console.log('exit', code)); setTimeout(console.log, 0, 'never');
    try { process.exit(3) } catch { console.log('caught') } finally { console.log('finally') }`,
  'an exit inside a promise': `(async () => { await 0; console.log('a'); process.exit(); console.log('b') })().finally(console.log)`,
  exitCode: `process.exitCode = 2; process.on('exit', (code) => { console.log(code); process.exitCode = 5 })`,
  'output at exit': `const out = []; process.once('exit', () => { console.log(out); process.exit(0) }); out.push(1)`,
  beforeExit: `let rounds = 0; process.on('beforeExit', (code) => { console.log(code, rounds); if (rounds++ < 2) setImmediate(() => {}) })`,
  'an uncaught error': `process.on('exit', console.log); process.nextTick(console.log, 'never'); null.x`,
  'an error in a timer': `setTimeout(() => { console.log('a'); throw 'text' }); setTimeout(console.log, 50, 'never')`,
  'an error in a microtask': `console.log('a'); queueMicrotask(() => { throw new Error() })`,
  uncaughtException: `process.on('uncaughtException', (error, origin) => console.log(error.message, origin));
    setTimeout(async () => { throw new Error('second') }); throw new Error('first')`,
  'a failing uncaughtException listener': `process.on('uncaughtException', () => { console.log('a'); throw 2 }); throw 1`,
  'an unhandled rejection': `console.log('a'); (async () => { await 0; throw new Error() })(); setTimeout(console.log, 50, 'never')`,
  unhandledRejection: `process.on('unhandledRejection', (reason) => console.log(reason instanceof RangeError, reason.message));
    Promise.reject(new RangeError('r')); setTimeout(console.log, 1, 'goes on')`,
  'a rejection that is handled later': `const failed = Promise.reject(1); Promise.resolve().then(() => failed.catch(console.log))`,
  'top-level await that throws': `console.log('a'); await 0; throw new Error()`,
  'top-level await that never settles': `console.log('a'); await new Promise(() => {})`,
  'an exit during top-level await': `console.log('a'); setTimeout(() => process.exit()); await new Promise(() => {})`,
  'a promise that never settles': `console.log('a'); return new Promise(() => {})`,
  'a worker for a deep stack': `const { Worker, isMainThread, workerData, parentPort } = require('worker_threads');
    if (isMainThread) {
      const options = { workerData: require('fs').readFileSync(0, 'utf8'), resourceLimits: { stackSizeMb: 64 } };
      new Worker(__filename, options).on('message', console.log).on('exit', (code) => console.log('exit', code));
    } else parentPort.postMessage([workerData.length, require.main === module])`,
  'a worker with the input piped to it': `import { Worker, isMainThread } from 'worker_threads'; import readline from 'readline';
    if (isMainThread) process.stdin.pipe(new Worker(new URL(import.meta.url), { stdin: true }).stdin);
    else readline.createInterface({ input: process.stdin }).on('line', console.log)`,
  'a worker from text': `new (require('worker_threads').Worker)('console.log(require("fs").readFileSync(0).length)', { eval: true })`,
  'forking itself': `if (process.argv[2] === 'child') console.log(require('fs').readFileSync(0, 'utf8'), process.execArgv);
    else require('child_process').fork(__filename, ['child'], { execArgv: ['--stack-size=2000'] }).on('exit', console.log)`,
  'restarting itself and waiting': `if (process.execArgv.every((flag) => !flag.includes('stack'))) {
      require('child_process').execFileSync(process.execPath, ['--stack-size=2000', __filename], { stdio: 'inherit' });
      process.exit(0);
    }
    require('readline').createInterface({ input: process.stdin }).on('line', console.log).on('close', () => process.exit())`,
  'restarting itself through a shell': `if (process.env.DEEP) console.log('child');
    else require('child_process').execSync(process.execPath + ' --stack-size=2000 ' + __filename, { stdio: [0, 1, 2], env: { DEEP: '1' } })`,
  WebAssembly: `const empty = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]);
    const { module, instance } = await WebAssembly.instantiate(empty);
    console.log(Object.keys(instance.exports), (await WebAssembly.instantiate(module)) instanceof WebAssembly.Instance);
    await WebAssembly.compile(empty.slice(1)).catch((error) => console.log(error.name))`,
};
