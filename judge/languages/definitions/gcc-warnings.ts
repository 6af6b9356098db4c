// The warnings of gcc and g++ that often explain a failure.
import type { BuildStep, Language } from '../language.ts';
import type { CompileRequest, CompilerWarning } from '../program.ts';

/** Unlike a list of single warnings, every version of gcc accepts these. None bears on a precompiled header. */
const WARNING_FLAGS = [
  ...['-Wall', '-Wempty-body', '-Wno-unused', '-Wunused-value', '-Wno-unused-result', '-Wno-sign-compare'],
  ...['-Wno-narrowing', '-Wno-pragmas', '-Wno-attributes', '-Wno-misleading-indentation'],
];

const USEFUL_FLAGS = new Set(
  `return-type return-local-addr infinite-recursion uninitialized maybe-uninitialized format parentheses overflow
  shift-count-overflow shift-count-negative shift-overflow div-by-zero array-bounds aggressive-loop-optimizations
  sequence-point empty-body unused-value bool-compare address memset-transposed-args memset-elt-size
  sizeof-pointer-memaccess sizeof-array-argument int-conversion implicit-function-declaration`.split(/\s+/),
);

/** Most of `-Wparentheses` is about style. These are the ones where the code seldom means what it says. */
const USEFUL_PARENTHESES = /assignment used as truth value|around comparison in operand of|X<=Y<=Z/;

const WARNING = /^:(\d+):(\d+): warning: (.*) \[-W([\w+-]+)=?\d*\]$/;
const FUNCTION_HEADING = /(?:^|: )(?:In |At (?:global scope|top level))/;
/** A function problem's driver renames `main`, which then seems to lack its `return`. */
const UNUSED_MAIN = 'powjudge_unused_main';
const MAX_LINE_LENGTH = 1000;
const MAX_WARNINGS = 20;

function isUseful(flag: string, message: string): boolean {
  return USEFUL_FLAGS.has(flag) && (flag !== 'parentheses' || USEFUL_PARENTHESES.test(message));
}

/** Those in the file at `entry`, one of a kind for each line. */
export function readWarnings(output: string, entry: string): CompilerWarning[] {
  const found = new Map<string, CompilerWarning>();
  let isInUnusedMain = false;
  for (const printed of output.split('\n')) {
    if (printed.length > MAX_LINE_LENGTH) continue;
    if (!printed.startsWith(' ') && FUNCTION_HEADING.test(printed))
      isInUnusedMain = printed.includes(UNUSED_MAIN);
    const match = printed.startsWith(entry) && WARNING.exec(printed.slice(entry.length));
    if (!match || isInUnusedMain) continue;
    const [, line, column, message = '', flag = ''] = match;
    const key = `${line} ${flag}`;
    if (isUseful(flag, message) && !found.has(key))
      found.set(key, { line: Number(line), column: Number(column), flag: `-W${flag}`, message });
  }
  return [...found.values()].slice(0, MAX_WARNINGS);
}

function withWarnings(quiet: BuildStep): BuildStep {
  return {
    ...quiet,
    command: quiet.command.flatMap((word) => (word === '-w' ? WARNING_FLAGS : word)),
    finish(execution) {
      const built = quiet.finish(execution);
      const printed = execution.stderr.toString();
      if ('entry' in built) return { ...built, warnings: readWarnings(printed, built.entry) };
      // Warnings can bury an error or, by a pragma, become one. The quiet build says whether and why a source fails.
      return /warning: |-W/.test(printed) ? { instead: quiet } : built;
    },
  };
}

/** Nobody reads the warnings of a package's own programs, or of a probed copy. */
const wantsWarnings = ({ siblings, probe }: CompileRequest) => !siblings && !probe;

/** Gives the programs of a language that compiles with `gcc -w` their `warnings`. */
export function reportingWarnings(language: Language): Language {
  const { native } = language;
  if (!native) return language;
  const locate = async (closing: AbortSignal) => {
    const toolchain = await native.locate(closing);
    async function plan(request: CompileRequest) {
      const step = await toolchain.plan(request);
      return wantsWarnings(request) ? withWarnings(step) : step;
    }
    return { ...toolchain, plan };
  };
  return { ...language, native: { ...native, locate } };
}
