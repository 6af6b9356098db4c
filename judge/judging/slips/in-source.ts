// Slips that show in the source, or in how the program ended.
import { compiledCode } from '../../languages/functions/cpp-source.ts';
import { languageById } from '../../languages/languages.ts';
import type { CompileFailure, Source } from '../../languages/program.ts';
import { type Failure, findLine, type Slip, type SlipFinder } from './slip.ts';

const MAX_WARNINGS = 3;
const OPENS_FILE =
  /\b(freopen\s*\(\s*(?!NULL|nullptr|0|"\/dev\/std)[^,]+,[^,]+,\s*std(in|out)\b|[io]?fstream\s+\w+\s*[({]\s*"(?!\/dev\/))/;
/** As in `if (fopen("in.txt", "r")) freopen(…)`, which does nothing on a judge. */
const LOOKS_FOR_FILE = /\bif\s*\(\s*!?\s*(fopen|access|getenv|argc|ifstream|(std::)?filesystem)/;
const MISSING_FILE = /^(FileNotFoundError|FileNotFoundException|NoSuchFileException)\b|: ENOENT: /;
const STANDARD_STREAMS =
  'There are no files here. Read the standard input, and print to the standard output.';

const PYTHON_2_NAMES: Record<string, string> = {
  raw_input: 'input',
  xrange: 'range',
  long: 'int',
  unicode: 'str',
  unichr: 'chr',
  iteritems: 'items',
  itervalues: 'values',
  iterkeys: 'keys',
  has_key: 'the operator in',
  maxint: 'maxsize',
};
const PYTHON_2_SYNTAX = /^Missing parentheses in call to '(print|exec)'/;
const THREAD_ERROR = /^Exception in thread .*\n(Traceback[\s\S]*?)^(\w+)(?::|$)/m;
const PYTHON_ERROR =
  /^(Assertion|Attribute|EOF|Index|Key|Memory|Name|Overflow|Recursion|Type|UnboundLocal|Value|ZeroDivision)Error$/;

const grammarOf = ({ language }: Source) => languageById(language).grammar;
const isC = (source: Source) => ['c', 'cpp'].includes(grammarOf(source));
const lineAt = ({ text }: Source, line = 0) => text.split('\n')[line - 1] ?? '';

export const findFile: SlipFinder = ({ source, run, failsAtOnce }) => {
  if (MISSING_FILE.test(run.message)) {
    const message = 'The program tries to open a file.';
    return { kind: 'file', line: run.location?.line ?? null, message, advice: STANDARD_STREAMS };
  }
  if (!isC(source) || !failsAtOnce) return undefined;
  const code = compiledCode(source.text, { keepsLiterals: true });
  const line = findLine(code, (text) => text.length < 1000 && OPENS_FILE.test(text));
  if (line === null || LOOKS_FOR_FILE.test(code)) return undefined;
  const isFreopen = lineAt(source, line).includes('freopen');
  const message = isFreopen
    ? 'freopen puts a file in the place of the standard input or output.'
    : 'The program opens a file.';
  const advice = `${STANDARD_STREAMS}${isFreopen ? ' Remove it, or put it inside #ifndef ONLINE_JUDGE.' : ''}`;
  return { kind: 'file', line, message, advice };
};

export const findWindowsFormat: SlipFinder = ({ source }) => {
  const code = isC(source) ? compiledCode(source.text, { keepsLiterals: true }) : '';
  const line = findLine(code, (text) => /%I64[dui]/.test(text));
  if (line === null) return undefined;
  const message = '%I64d is for Windows. Here it reads and prints only 32 bits.';
  return { kind: 'windows-format', line, message, advice: 'Write %lld, or %llu in place of %I64u.' };
};

export const findPython2Name: SlipFinder = ({ source, run: { message, location } }) => {
  const [, undefinedName, attribute] =
    /^NameError.*?: name '(\w+)'|^AttributeError.* attribute '(\w+)'/.exec(message) ?? [];
  const name = undefinedName ?? attribute ?? '';
  const isWritten = Object.hasOwn(PYTHON_2_NAMES, name) && lineAt(source, location?.line).includes(name);
  if (grammarOf(source) !== 'python' || !isWritten) return undefined;
  return {
    kind: 'python-2',
    line: location?.line ?? null,
    message: `${name} is from Python 2, and this is Python 3.`,
    advice: `Use ${PYTHON_2_NAMES[name]}. Note too that / gives a float here, and // an integer.`,
  };
};

export function findPython2Syntax(source: Source, { message, location }: CompileFailure): Slip | undefined {
  const [, word] = PYTHON_2_SYNTAX.exec(message) ?? [];
  if (grammarOf(source) !== 'python' || !word) return undefined;
  return {
    kind: 'python-2',
    line: location?.line ?? null,
    message: `${word} without parentheses is from Python 2, and this is Python 3.`,
    advice: `Write ${word}(...). Note too that / gives a float here, and // an integer.`,
  };
}

/** Python prints the error, and goes on to exit as though all were well. */
export const findThreadError: SlipFinder = ({ source, program, run }) => {
  if (grammarOf(source) !== 'python' || !('entry' in program)) return undefined;
  const [, traceback, name = ''] = THREAD_ERROR.exec(run.stderr.toString()) ?? [];
  if (!traceback) return undefined;
  const frame = new RegExp(`^  File "${RegExp.escape(program.entry)}", line (\\d{1,6})`, 'gm');
  const line = Number([...traceback.matchAll(frame)].at(-1)?.[1]);
  return {
    kind: 'thread-error',
    line: lineAt(source, line) ? line : null,
    message: `A thread ended with an error${PYTHON_ERROR.test(name) ? `: ${name}` : ''}.`,
    advice:
      'That does not end the program, so the rest of the output is just missing. Run shows the traceback.',
  };
};

export function listWarnings({ program, source }: Failure): Slip[] {
  const warnings = ('warnings' in program && program.warnings) || [];
  const compiler = grammarOf(source) === 'c' ? 'gcc' : 'g++';
  return warnings.slice(0, MAX_WARNINGS).map(({ line, message }) => ({
    kind: 'warning',
    line,
    message: `${compiler} warns: ${message}.`,
    advice: '',
  }));
}
