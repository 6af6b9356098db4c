// What the judge asks of the warm compiler, and how it reads the answer. `CompilerService.java` is the other end.
import { posix } from 'node:path';
import { excerpt } from '../../../base/text.ts';
import { SandboxError } from '../../../sandbox/execution.ts';
import { withLength } from '../../../sandbox/native/resident.ts';
import type { BuildStep } from '../../language.ts';
import type { CompileRequest } from '../../program.ts';
import { arrangeSources } from '../../sources.ts';
import { describeErrors } from './errors.ts';
import { asFunctionProgram, findMissingMember } from './functions.ts';
import { ENVIRONMENT, JAIL_OPTIONS, type Jdk, SUPPORT_CLASSES } from './jdk.ts';
import { CLASS_FOLDER, launching, throughProbe } from './running.ts';
import { neededSiblings } from './siblings.ts';

const DEFAULT_NAME = 'Main.java';
/** Each class is a file in the jail's scratch folder. */
const MOST_CLASSES = 5000;
const MOST_NAME_BYTES = 255;
const MOST_PATH_BYTES = 2000;
const NO_MAIN = 'No class has a method to start from: public static void main(String[] args)';

const COMPILER_OPTIONS = [
  // The optimising compiler would cost far more time than it saves on sources this small.
  '-XX:TieredStopAtLevel=1',
  ...['-Xms48m', '-Xmn24m', '-Xmx640m', '-Xss64m'],
];

function splitParts(reply: Buffer): Buffer[] {
  const parts: Buffer[] = [];
  for (let start = 0; start < reply.length; ) {
    const end = start + 4 + reply.readUInt32BE(start);
    parts.push(reply.subarray(start + 4, end));
    start = end;
  }
  return parts;
}

function placeClasses(parts: Buffer[]): Record<string, Buffer> {
  const classes: Record<string, Buffer> = {};
  for (let index = 0; index < parts.length; index += 2) {
    classes[`${CLASS_FOLDER}/${parts[index]}`] = parts[index + 1] as Buffer;
  }
  return classes;
}

function findClassFault(paths: string[]): string | undefined {
  if (paths.length > MOST_CLASSES) return `The program has more than ${MOST_CLASSES} classes`;
  const isTooLong = (path: string) =>
    Buffer.byteLength(path) > MOST_PATH_BYTES ||
    path.split('/').some((name) => Buffer.byteLength(name) > MOST_NAME_BYTES);
  const tooLong = paths.find(isTooLong);
  return tooLong && `A class's full name is too long: ${excerpt(posix.basename(tooLong, '.class'), 100)}`;
}

function describeCollapse(stderr: Buffer): string {
  if (stderr.includes('OutOfMemoryError')) return 'The compiler ran out of memory on this source';
  if (stderr.includes('StackOverflowError')) return 'The source is nested too deeply for the compiler';
  throw new SandboxError(`The Java compiler failed. ${excerpt(stderr, 1000)}`);
}

export function planBuild(jdk: Jdk, copied: Record<string, string>, request: CompileRequest): BuildStep {
  const { siblings, probe } = request;
  const { entry, texts: all, driver, added } = arrangeSources(request, DEFAULT_NAME);
  const call = request.signature && asFunctionProgram(request);
  const text = call?.text ?? request.text;
  const others = siblings && neededSiblings(entry, text, siblings.files);
  const texts = { [entry]: text, ...others };
  const included = added.filter((path) => path.endsWith('.java'));
  // The compiler looks for the main class in the first source.
  const paths = new Set([driver ?? entry, ...Object.keys(texts), ...included]);
  const parts = [...paths].flatMap((path) => [path, (added.includes(path) ? all : texts)[path] as string]);
  return {
    command: [
      ...[jdk.java, ...JAIL_OPTIONS, ...COMPILER_OPTIONS],
      ...['-cp', SUPPORT_CLASSES, 'powjudge.CompilerService', SUPPORT_CLASSES],
    ],
    environment: ENVIRONMENT,
    copied,
    question: Buffer.concat([
      Buffer.of(probe ? 1 : 0),
      ...parts.map((part) => withLength(Buffer.from(part))),
    ]),
    finish({ ending, stdout, stderr }) {
      if (ending?.exitCode !== 0) return { failure: { message: describeCollapse(stderr) } };
      const [outcome, ...details] = splitParts(stdout);
      if (String(outcome) === 'failed') {
        const addedCharacters = text.length - request.text.length;
        return { failure: describeErrors(details.map(String), { entry, texts, addedCharacters }) };
      }
      const mainClass = call?.mainClass ?? String(details[0]);
      const classes = placeClasses(details.slice(1));
      if (!mainClass) return { failure: { message: NO_MAIN } };
      const message =
        findClassFault(Object.keys(classes)) ??
        findMissingMember(request, (name) => classes[`${CLASS_FOLDER}/${name}.class`]);
      if (message) return { failure: { message } };
      const launch = { sourceName: posix.basename(entry), mainClass, args: call?.args ?? [], files: classes };
      return launching(jdk, copied, probe ? throughProbe(launch, text) : launch);
    },
  };
}
