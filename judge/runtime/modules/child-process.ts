// Programs start themselves again under `node --stack-size` to get a deep stack. They have one here, so the
// child is a second evaluation of the program, which takes over the process. No other command can be run.
import { nextTick, queueInputOutput, queueMicrotask, queueWhenIdle } from '../core/event-loop.ts';
import { NODE_PATH, PROGRAM_PATH, process } from '../core/process.ts';
import { createInstance, evaluate } from '../core/program.ts';
import { require } from '../core/require.ts';
import { ABANDONED } from '../lazy/uncaught.ts';
import { unsupportedError, withUnsupported } from '../lib/errors.ts';
import { EventEmitter } from './events.ts';

interface Options {
  stdio?: unknown;
  env?: object;
  execArgv?: string[];
}

/** Checks that a command is Node on this very program, and returns the function that carries it out. */
function prepareRestart(method: string, [command, ...words]: string[], { stdio, env }: Options): () => void {
  const scriptIndex = words.indexOf(PROGRAM_PATH);
  const streams = Array.isArray(stdio) ? stdio.slice(0, 2) : [stdio];
  const sharesStreams = streams.every(
    (stream) => stream === 'inherit' || /number|object/.test(typeof stream),
  );
  if (!/(^|\/)node$/.test(`${command}`) || scriptIndex < 0 || !sharesStreams) {
    throw unsupportedError(`child_process.${method}, except to restart this program with its own streams,`);
  }
  return () => {
    const argv = [NODE_PATH, ...words.slice(scriptIndex)];
    Object.assign(process, { argv, execArgv: words.slice(0, scriptIndex), env: { ...(env ?? process.env) } });
    evaluate(createInstance(require, true), () => {});
  };
}

function splitArguments(rest: unknown[]): [string[], Options] {
  const [first, second] = rest;
  return Array.isArray(first) ? [first.map(String), second ?? {}] : [[], first ?? second ?? {}];
}

function splitCommand(command: string): string[] {
  return command.trim().replace(/["']/g, '').split(/\s+/);
}

function runLater(restart: () => void): EventEmitter {
  const child = new EventEmitter();
  queueInputOutput(() => {
    queueWhenIdle(() => {
      for (const event of ['exit', 'close']) child.emit(event, Number(process.exitCode ?? 0), null);
    });
    restart();
  });
  return child;
}

/** The child may still be waiting for input when this returns. So the parent's exit stops only the parent. */
function runNow(restart: () => void): null {
  const { exit } = process;
  const restoreExit = () => Object.assign(process, { exit });
  nextTick(restoreExit);
  queueMicrotask(restoreExit);
  restart();
  process.exit = () => {
    throw ABANDONED;
  };
  return null;
}

function prepareFile(method: string, file: string, rest: unknown[]): () => void {
  const [args, options] = splitArguments(rest);
  return prepareRestart(method, [file, ...args], options);
}

const childProcess = {
  fork(file: unknown, ...rest: unknown[]) {
    const [args, options] = splitArguments(rest);
    const words = [NODE_PATH, ...(options.execArgv ?? []), `${file}`.replace(/^file:\/\//, ''), ...args];
    return runLater(prepareRestart('fork', words, { stdio: 'inherit', ...options }));
  },
  spawn: (file: string, ...rest: unknown[]) => runLater(prepareFile('spawn', file, rest)),
  spawnSync(file: string, ...rest: unknown[]) {
    runNow(prepareFile('spawnSync', file, rest));
    return { status: Number(process.exitCode ?? 0), signal: null, stdout: null, stderr: null };
  },
  execFileSync: (file: string, ...rest: unknown[]) => runNow(prepareFile('execFileSync', file, rest)),
  execSync: (command: string, options: Options = {}) =>
    runNow(prepareRestart('execSync', splitCommand(command), options)),
};

export default withUnsupported('child_process', childProcess, 'exec execFile ChildProcess');
