// What CPython and PyPy share.
import { posix } from 'node:path';
import { excerpt } from '../../base/text.ts';
import type { Execution } from '../../sandbox/execution.ts';
import { readSupportFile } from '../../sandbox/native/host-tools.ts';
import { pythonDriverFiles, pythonFunctions } from '../functions/python.ts';
import type { BuildStep, Language } from '../language.ts';
import { PROBE_ORDERS, PROBE_REPORT } from '../probe.ts';
import type { CompileRequest, NativeProgram } from '../program.ts';
import { placeSources, SUPPORT_FOLDER, sayAvailable } from '../sources.ts';

const LAUNCHER = `${SUPPORT_FOLDER}/launch.py`;
/** The source is UTF-8 by now, whatever its first two lines say that it was saved as. */
const DECLARED_ENCODING = /^((?:.*\n)??[ \t]*#).*coding[:=].*/;
const NO_MODULE = 'No module named ';
const TRACEBACK = 'Traceback (most recent call last):\n';

/** The same order of sets on every run, UTF-8 whatever the locale, and integers printed at any length. */
export const ENVIRONMENT = { PYTHONHASHSEED: '0', PYTHONUTF8: '1', PYTHONINTMAXSTRDIGITS: '0' };

const BUILT_IN_ERRORS = [
  'AssertionError',
  'AttributeError',
  'EOFError',
  'IndexError',
  'KeyError',
  'ModuleNotFoundError',
  'NameError',
  'OverflowError',
  'RecursionError',
  'TypeError',
  'UnboundLocalError',
  'ValueError',
  'ZeroDivisionError',
];

const INPUT_TEMPLATE = `# Read a line with input(), and print the answer with print(). For example:
#     n = int(input())
#     numbers = list(map(int, input().split()))
#     print(sum(numbers))
`;

const DIALOGUE_TEMPLATE = '# Read a line with input(), and send one with print(..., flush=True).\n';

/** How to start a script, given the interpreter's command up to the script's arguments. */
type Starter = (command: string[]) => Pick<NativeProgram, 'environment' | 'interpreter'>;

interface Installation {
  python: string;
  starter: Starter;
  /** What may be imported besides the standard library. */
  packages: string[];
}

/** The interpreter and its standard library, whose folder is named as it is: python3.11, say. */
export function interpreterPaths(python: string): string[] {
  const prefix = posix.dirname(posix.dirname(python));
  return [python, ...['lib', 'lib64'].map((folder) => `${prefix}/${folder}/${posix.basename(python)}`)];
}

function describeLibraries(packages: string[]): string {
  return new Intl.ListFormat('en-GB').format(["Python's standard library", ...packages]);
}

export function planCheck({ python, starter, packages }: Installation, request: CompileRequest): BuildStep {
  const { siblings, signature, probe } = request;
  const { entry, files, driver } = placeSources(
    { ...request, text: request.text.replace(DECLARED_ENCODING, '$1') },
    'main.py',
  );
  files[LAUNCHER] = readSupportFile('launch.py');
  if (signature) Object.assign(files, pythonDriverFiles(signature));
  const running = (script: string, ...args: string[]) => {
    const command = [python, '-s', '-B', script];
    return { command: [...command, ...args], ...starter(command) };
  };
  let start = running(entry);
  if (probe) {
    for (const name of [probe, 'arithmetic', 'rewrite', 'show_value'])
      files[`${SUPPORT_FOLDER}/probes/${name}.py`] = readSupportFile(`probes/${name}.py`);
    start = running(LAUNCHER, 'probe', probe, PROBE_ORDERS, PROBE_REPORT, signature ? 'call' : 'run', entry);
  } else if (signature) start = running(LAUNCHER, 'call', entry);
  else if (driver) start = running(LAUNCHER, 'drive', driver, entry);
  else if (siblings) start = running(LAUNCHER, 'run', entry);
  return {
    // A package's program may be one that is meant to fail as it runs.
    ...running(LAUNCHER, siblings || driver ? 'check' : 'check-with-imports', entry),
    files,
    finish({ ending, stdout, stderr }) {
      if (ending?.exitCode === 0) return { ...start, files, entry };
      const [, line, column, message] = /^(\d+) (\d+) (.*)/.exec(stdout.toString()) ?? [];
      if (!message)
        return { failure: { message: `Python cannot compile this source. ${excerpt(stderr, 1000)}` } };
      const cause = excerpt(message, 1000);
      return {
        failure: {
          message: cause.startsWith(NO_MODULE) ? sayAvailable(cause, describeLibraries(packages)) : cause,
          location: { line: Number(line), column: Number(column) },
        },
      };
    },
  };
}

export function readTraceback({ ending, stderr }: Execution, entry: string, packages: string[]) {
  const printed = stderr.toString();
  if (ending?.exitCode !== 1 || !printed.includes(TRACEBACK)) return undefined;
  const traceback = printed.slice(printed.lastIndexOf(TRACEBACK) + TRACEBACK.length);
  const [, name = 'Error', said = ''] = /^([\w.]+)(?:: (.*))?$/m.exec(traceback) ?? [];
  // numpy has a kind of its own.
  if (/^(numpy\..*)?MemoryError$/.test(name)) return 'out-of-memory';
  const frame = [
    ...traceback.matchAll(new RegExp(`^  File "${RegExp.escape(entry)}", line (\\d{1,6})`, 'gm')),
  ].at(-1);
  const location = frame && { line: Number(frame[1]), column: 1 };
  const message = said.startsWith(NO_MODULE) ? sayAvailable(said, describeLibraries(packages)) : said;
  return { name, message, summary: BUILT_IN_ERRORS.includes(name) ? name : 'Uncaught error', location };
}

export function selfTestWith(packages: string[]): string {
  return `import ${['math', 'random', ...packages].join(', ')}\nprint(2 * int(input()))`;
}

export const ANY_PYTHON: Pick<Language, 'grammar' | 'templates' | 'functions' | 'probes' | 'mayImport'> = {
  grammar: 'python',
  templates: { input: INPUT_TEMPLATE, dialogue: DIALOGUE_TEMPLATE },
  functions: pythonFunctions,
  probes: ['checks', 'replay'],
  mayImport: (entry, path) =>
    path.endsWith('.py') && path.startsWith(entry.slice(0, entry.lastIndexOf('/') + 1)),
};
