// The second build of a C or C++ program, with sanitizers. `support/probes/checks.c` is the other end.
// AddressSanitizer is not among them: it reserves terabytes of addresses, which the sandbox refuses.
import { posix } from 'node:path';
import { buildCached, findTool, readSupportFile, supportPath } from '../../sandbox/native/host-tools.ts';
import type { BuildStep, BuiltProgram, Language, Toolchain } from '../language.ts';
import { PROBE_ORDERS, PROBE_REPORT } from '../probe.ts';
import type { CompileRequest } from '../program.ts';
import { EXECUTABLE, SUPPORT_FOLDER } from '../sources.ts';
import { CPP_FLAGS, cpp, wantsWholeLibrary } from './cpp.ts';

const READELF = '/usr/bin/readelf';
const LINES = `${SUPPORT_FOLDER}/lines`;
const RUNTIME = `${SUPPORT_FOLDER}/checks.o`;
const HEADER = `${SUPPORT_FOLDER}/checks.hpp`;

/** They come last, and so overrule the usual ones. Without optimisation, every line keeps its own code. */
const CHECKING_FLAGS = [
  ...['-O0', '-g1', '-fno-pie', '-ftrapv', '-fsanitize-coverage=trace-pc', '-fno-builtin-pow'],
  '-fsanitize=bounds,shift-exponent,integer-divide-by-zero,float-cast-overflow,return',
  '-fno-sanitize-undefined-trap-on-error',
];
const WHOLE_LIBRARY_FLAG = '-DPOWJUDGE_WHOLE_LIBRARY';
const WRAPPED = ['pow', '_ZNSirsERi', '__isoc99_scanf', '__isoc23_scanf'];
/** Naming the libraries keeps the sanitizers' own out. */
const LINKING_FLAGS = ['-no-pie', ...WRAPPED.map((name) => `-Wl,--wrap=${name}`), '-nodefaultlibs'];
const LIBRARIES = ['-lm', '-lgcc_s', '-lgcc', '-lc'];
const OPTIMISING_PRAGMA = /^[ \t]*#[ \t]*pragma[ \t]+GCC[ \t]+optimize.*/gm;
const LINE_TABLE_ROW = /^(\S+) +(\d+|-) +(0x[\da-f]+)/gm;

function buildRuntime(closing: AbortSignal): Promise<string> {
  const paths = Object.entries({ LINES, ORDERS: PROBE_ORDERS, REPORT: PROBE_REPORT });
  const defined = paths.map(([name, path]) => `-D${name}_PATH="${path}"`);
  const version = ['checks.c', 'report.h', 'steps.h'].map((name) => readSupportFile(`probes/${name}`)).join();
  const args = ['-O2', '-w', ...defined, '-c', supportPath('probes/checks.c')];
  return buildCached({ name: 'checks.o', compiler: findTool('gcc'), args, version }, closing);
}

function precompileHeader(closing: AbortSignal): Promise<string> {
  const args = [...CPP_FLAGS, ...CHECKING_FLAGS, WHOLE_LIBRARY_FLAG, supportPath('probes/checks.hpp')];
  const version = String(readSupportFile('probes/checks.hpp'));
  return buildCached({ name: 'checks.hpp.gch', compiler: findTool('g++'), args, version }, closing);
}

/** From readelf's table: where the code of each of the user's lines starts and ends. */
function listRanges(table: string, sourceName: string): string {
  const rows = [...table.matchAll(LINE_TABLE_ROW)];
  const ranges = rows.flatMap(([, file, line, start], index) => {
    const end = rows[index + 1]?.[3];
    return file === sourceName && line !== '-' && end ? `${start} ${end} ${line}\n` : [];
  });
  return ranges.join('');
}

function readLineTable(built: BuiltProgram): BuildStep {
  return {
    command: [READELF, '--wide', '--debug-dump=decodedline', EXECUTABLE],
    files: built.files,
    finish({ stdout }) {
      const lines = Buffer.from(listRanges(stdout.toString(), posix.basename(built.entry)));
      return { ...built, files: { ...built.files, [LINES]: lines } };
    },
  };
}

function addingChecks(toolchain: Toolchain, isCpp: boolean, closing: AbortSignal): Toolchain {
  let runtime: Promise<string> | undefined;
  let precompiling: Promise<string | undefined> | undefined;

  async function planChecked(request: CompileRequest): Promise<BuildStep> {
    const usual = await toolchain.plan({ ...request, text: request.text.replace(OPTIMISING_PRAGMA, '') });
    const isWhole = isCpp && wantsWholeLibrary(request);
    runtime ??= buildRuntime(closing);
    // The header only saves time, so one that cannot be made is no error.
    if (isWhole) precompiling ??= precompileHeader(closing).catch(() => undefined);
    const [object, precompiled] = await Promise.all([runtime, isWhole && precompiling]);
    return {
      ...usual,
      command: [
        ...usual.command.filter((word) => word !== '-s'),
        ...[
          ...CHECKING_FLAGS,
          ...(isWhole ? [WHOLE_LIBRARY_FLAG] : []),
          ...(isCpp ? ['-include', HEADER] : []),
        ],
        ...[...LINKING_FLAGS, '-x', 'none', RUNTIME, ...(isCpp ? ['-lstdc++'] : []), ...LIBRARIES],
      ],
      files: { ...usual.files, [HEADER]: readSupportFile('probes/checks.hpp') },
      cached: { [RUNTIME]: object, ...(precompiled && { [`${HEADER}.gch`]: precompiled }) },
      finish(execution) {
        const built = usual.finish(execution);
        return 'entry' in built ? { instead: readLineTable(built) } : built;
      },
    };
  }

  return {
    ...toolchain,
    compilePaths: [...toolchain.compilePaths, READELF],
    plan: (request) => (request.probe ? planChecked(request) : toolchain.plan(request)),
  };
}

/** Gives a language that compiles with gcc the `checks` probe. */
export function withChecks(language: Language): Language {
  const { native } = language;
  if (!native) return language;
  const locate = async (closing: AbortSignal) =>
    addingChecks(await native.locate(closing), language.id === cpp.id, closing);
  return { ...language, probes: ['checks'], native: { ...native, locate } };
}
