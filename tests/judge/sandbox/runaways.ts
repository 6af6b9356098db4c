const NO_WAITING = 20_000;

/** Each way in which a program can run away, with the time that it is given and its verdict under 128 MB. */
export const RUNAWAYS: [name: string, source: string, verdict: string, timeMs: number][] = [
  ['an endless loop', 'for (;;);', 'TLE', 200],
  ['a huge BigInt power', 'console.log(String(123456789n ** 30000000n % 1000000007n));', 'TLE', 200],
  ['a regular expression that backtracks', '/^(a+)+$/.test("a".repeat(60) + "b");', 'TLE', 200],
  ['endless promises', '(function again() { Promise.resolve().then(again); })();', 'TLE', 200],
  ['an endless timer', 'setInterval(() => {}, 50);', 'TLE', 100],
  ['a blocked thread', 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);', 'TLE', 100],
  ['a loop in an exit listener', 'process.on("exit", () => { for (;;); });', 'TLE', 200],
  ['endless error output', 'for (;;) console.error("é".repeat(1000));', 'TLE', 200],
  ['an oversized table', 'console.log(Array(6e7).fill(1.5).length);', 'MLE', NO_WAITING],
  ['splitting a huge string', 'console.log("x".repeat(2 ** 28).split("").length);', 'MLE', NO_WAITING],
  [
    'a growing heap',
    'const kept = []; for (;;) kept.push({ values: Array(1000).fill(0) });',
    'MLE',
    NO_WAITING,
  ],
  [
    'WebAssembly memory',
    'new Uint8Array(new WebAssembly.Memory({ initial: 16000 }).buffer).fill(1);',
    'MLE',
    NO_WAITING,
  ],
  [
    'a resizable buffer',
    'const buffer = new ArrayBuffer(0, { maxByteLength: 2 ** 30 }); buffer.resize(2 ** 30); new Uint8Array(buffer).fill(1);',
    'MLE',
    NO_WAITING,
  ],
  ['an oversized typed array', 'new Float64Array(2 ** 28);', 'MLE', NO_WAITING],
  ['endless recursion', 'const down = (n) => down(n + 1) + 1; down(0);', 'MLE', NO_WAITING],
  ['endless output', 'for (;;) console.log("x".repeat(1000));', 'OLE', NO_WAITING],
  ['one huge write', 'process.stdout.write("x".repeat(2 ** 24));', 'OLE', NO_WAITING],
  ['an uncaught error', 'throw new Error("boom");', 'RTE', NO_WAITING],
  ['a failing exit code', 'process.exit(3);', 'RTE', NO_WAITING],
];
