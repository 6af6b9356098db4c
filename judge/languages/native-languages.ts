import { InputError, messageOf } from '../base/input-error.ts';
import type { Scheduling } from '../base/slots.ts';
import { excerpt } from '../base/text.ts';
import type { Seat } from '../sandbox/booths.ts';
import { type Execution, type Limits, type Task, withRetries } from '../sandbox/execution.ts';
import { findBubblewrap } from '../sandbox/launch.ts';
import { MissingTool, SYSTEM_PATH } from '../sandbox/native/host-tools.ts';
import { JailPool } from '../sandbox/native/jail-pool.ts';
import {
  createJailLauncher,
  type Interpreter,
  type JailLauncher,
  type JailView,
} from '../sandbox/native/launch-jail.ts';
import { SCRATCH_FOLDER } from '../sandbox/protocol.ts';
import type { BuildStep, BuiltProgram, NativeSupport, Toolchain } from './language.ts';
import { languageById, languageOfFile } from './languages.ts';
import type { CompileRequest, CompileResult, LanguageId, NativeProgram } from './program.ts';
import { requireWorkingJail, SelfTestRecord } from './self-test-record.ts';
import { Overhead } from './virtual-machine.ts';

const COMPILE_LIMITS: Limits = { timeMs: 20_000, memoryMb: 1024, outputBytes: 32 * 1024 * 1024 };
/** A checker that includes testlib.h takes several times as long as a solution. */
const PACKAGE_COMPILE_LIMITS: Limits = { ...COMPILE_LIMITS, timeMs: 60_000, memoryMb: 2048 };
/** It holds the program too. */
const CONTESTANT_SCRATCH_MB = 64;
/** Room for a checker's copies of a test, and for a compiler's temporary files. */
const TOOL_SCRATCH_MB = 1024;
const ENVIRONMENT = { PATH: SYSTEM_PATH, ONLINE_JUDGE: 'true', OUTPUT_PATH: '/dev/stdout' };

export interface LanguageStatus {
  id: LanguageId;
  name: string;
  available: boolean;
  /** Why it is not available. */
  reason?: string;
  /** The command that installs what is missing on Debian, if installing would help. */
  install?: string;
}

/** Does some work when it is its turn, and again if the sandbox fails. */
type Scheduler = (scheduling: Partial<Scheduling>, work: () => Promise<Execution>) => Promise<Execution>;

/** A self-test takes no slot, or a submission in another language would wait for it. */
const AT_ONCE: Scheduler = ({ signal }, work) => withRetries(work, signal);

interface Start {
  args: string[];
  signal?: AbortSignal | undefined;
  seat?: Seat | undefined;
}

interface Pools {
  launch: JailLauncher;
  contestants: JailPool;
  packages: JailPool;
}

interface Ready extends Pools {
  toolchain: Toolchain;
  overhead?: Overhead | undefined;
}

function startedFor(interpreter: Interpreter | undefined, { memoryMb }: Limits): Pick<JailView, 'started'> {
  if (!interpreter) return {};
  return {
    started: { ...interpreter, environment: { ...ENVIRONMENT, ...interpreter.environment }, memoryMb },
  };
}

/** Included files that are not code lie where the program runs. A driver may fork, to run a solution several times. */
function withIncluded(built: BuiltProgram, { included }: CompileRequest): BuiltProgram {
  if (!included) return built;
  const files = Object.entries(included.files);
  const data = files
    .filter(([path]) => !languageOfFile(path))
    .map(([path, text]) => [`${SCRATCH_FOLDER}/${path}`, Buffer.from(text)]);
  const mayFork = files.some(([path, text]) => languageOfFile(path) && /\bfork\s*\(/.test(text));
  return { ...built, files: { ...Object.fromEntries(data), ...built.files }, mayFork };
}

function describeBreach({ breach }: Execution, limits: Limits): string | undefined {
  if (!breach) return undefined;
  if (breach === 'output') return `The compiled program is larger than ${limits.outputBytes / 2 ** 20} MB`;
  if (breach === 'memory' || breach === 'stack') return 'The compiler ran out of memory on this source';
  return `Compiling took longer than ${limits.timeMs / 1000} s`;
}

/** Compiles and runs the languages that need the host's tools. Nothing is started until one of them is asked for. */
export class NativeLanguages {
  readonly #mayUseBubblewrap: boolean;
  readonly #schedule: Scheduler;
  readonly #closing = new AbortController();
  readonly #tested = new Map<LanguageId, Promise<Ready>>();
  #pools: Promise<Pools> | undefined;

  constructor(mayUseBubblewrap: boolean, schedule: Scheduler) {
    this.#mayUseBubblewrap = mayUseBubblewrap;
    this.#schedule = schedule;
  }

  /** The first call for a language runs its self-test. */
  async status(id: LanguageId): Promise<LanguageStatus> {
    const { name, native } = languageById(id);
    try {
      if (native) await this.#ready(id);
      return { id, name, available: true };
    } catch (error) {
      const install = error instanceof MissingTool && { install: `apt-get install ${error.install}` };
      return { id, name, available: false, reason: excerpt(messageOf(error), 1000), ...install };
    }
  }

  /** Throws an `InputError` if the language is not available. */
  async compile(request: CompileRequest, scheduling: Partial<Scheduling>): Promise<CompileResult> {
    const { name, available, reason } = await this.status(request.language);
    if (!available) throw new InputError(`${name} is not available here: ${reason}`);
    const ready = await this.#ready(request.language);
    // Meanwhile, so that the first test does not wait for it.
    void ready.overhead?.measure();
    return this.#compileWith(ready, request, scheduling);
  }

  async execute(program: NativeProgram, task: Task, start: Start): Promise<Execution> {
    return this.#executeWith(await this.#ready(program.language), program, task, start);
  }

  close(): void {
    this.#closing.abort();
  }

  #ready(id: LanguageId): Promise<Ready> {
    const ready = this.#tested.get(id) ?? this.#selfTest(id, languageById(id).native as NativeSupport);
    this.#tested.set(id, ready);
    return ready;
  }

  async #openPools(): Promise<Pools> {
    if (process.platform !== 'linux') throw new Error('it can be sandboxed only on Linux');
    if (!this.#mayUseBubblewrap) throw new Error('bubblewrap is turned off');
    const bubblewrap = findBubblewrap();
    if (!bubblewrap) throw new MissingTool('bubblewrap is not installed', 'bubblewrap');
    const { signal } = this.#closing;
    const launch = await createJailLauncher(bubblewrap, signal);
    signal.throwIfAborted();
    const pools = { contestants: new JailPool(launch), packages: new JailPool(launch) };
    for (const pool of Object.values(pools)) signal.addEventListener('abort', () => pool.close());
    await withRetries(() => requireWorkingJail(pools.contestants));
    return { ...pools, launch };
  }

  async #selfTest(language: LanguageId, native: NativeSupport): Promise<Ready> {
    this.#pools ??= this.#openPools();
    const ready: Ready = { ...(await this.#pools), toolchain: await native.locate(this.#closing.signal) };
    const { machine } = ready.toolchain;
    if (machine) {
      ready.overhead = new Overhead(machine, (idle, task) =>
        this.#executeWith(
          { ...ready, overhead: undefined },
          { ...idle, language, fromPackage: false },
          task,
          { args: [] },
        ),
      );
    }
    const record = new SelfTestRecord(native, ready.toolchain);
    if (record.hasPassed) return ready;
    const compiled = await this.#compileWith(ready, { language, text: native.selfTest }, {}, AT_ONCE);
    // Perhaps nobody here writes in this language.
    if (machine) ready.contestants.dismissResidents();
    if ('failure' in compiled)
      throw new Error(`a test program does not compile: ${compiled.failure.message}`);
    const task = { input: Buffer.from('21\n'), limits: COMPILE_LIMITS };
    const { stdout, stderr, breach } = await withRetries(() =>
      this.#executeWith(ready, compiled.program, task, { args: [] }),
    );
    if (stdout.toString() !== '42\n') throw new Error(`a test program went wrong: ${breach ?? stderr}`);
    await record.notePass();
    return ready;
  }

  async #compileWith(
    ready: Ready,
    request: CompileRequest,
    scheduling: Partial<Scheduling>,
    schedule = this.#schedule,
    planned?: BuildStep,
  ): Promise<CompileResult<NativeProgram>> {
    const { toolchain, contestants, packages } = ready;
    const fromPackage = request.siblings !== undefined;
    const { cached, copied, interpreter, question, finish, ...step }: BuildStep =
      planned ?? (await toolchain.plan(request));
    const limits = fromPackage ? PACKAGE_COMPILE_LIMITS : COMPILE_LIMITS;
    const view = {
      paths: toolchain.compilePaths,
      cached,
      copied,
      scratchMb: TOOL_SCRATCH_MB,
      ...startedFor(interpreter, limits),
    };
    const environment = { ...ENVIRONMENT, ...step.environment };
    const job = { ...step, environment, input: question ?? Buffer.alloc(0), limits };
    const pool = fromPackage ? packages : contestants;
    const execution = await schedule(scheduling, () =>
      question ? pool.ask(view, job, scheduling.signal) : pool.run(view, job, scheduling.signal),
    );
    const message = describeBreach(execution, limits);
    const built = message ? { failure: { message } } : finish(execution);
    if ('failure' in built) return built;
    if ('instead' in built) return this.#compileWith(ready, request, scheduling, schedule, built.instead);
    return { program: { ...withIncluded(built, request), language: request.language, fromPackage } };
  }

  #executeWith(ready: Ready, built: NativeProgram, task: Task, start: Start): Promise<Execution> {
    const program = ready.toolchain.fit?.(built, task.limits) ?? built;
    const run = (limits: Limits) => this.#runInJail(ready, program, { ...task, limits }, start);
    return ready.overhead ? ready.overhead.excuse(task.limits, run) : run(task.limits);
  }

  #runInJail(ready: Ready, program: NativeProgram, task: Task, { args, signal, seat }: Start) {
    const { fromPackage, command, files, copied, interpreter } = program;
    const view = {
      paths: ready.toolchain.runPaths,
      copied,
      scratchMb: fromPackage ? TOOL_SCRATCH_MB : CONTESTANT_SCRATCH_MB,
      ...startedFor(interpreter, task.limits),
    };
    const job = {
      ...task,
      command: [...command, ...args],
      mayFork: program.mayFork ?? false,
      environment: { ...ENVIRONMENT, ...program.environment },
      files: { ...files, ...task.files },
      collect: [...(task.collect ?? []), ...(program.collect ?? [])],
    };
    const seated = seat?.pool((line) => new JailPool((shown) => ready.launch(shown, line)));
    return (seated ?? (fromPackage ? ready.packages : ready.contestants)).run(view, job, signal);
  }
}
