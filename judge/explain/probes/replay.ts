// Runs inside the sandbox: records each step of an instrumented program, with the variables that it changed.
import { standardOutput } from '../../runtime/core/output.ts';
import { LIMITS } from '../replay/limits.ts';
import type { Recording } from '../replay/recording.ts';
import { listenForLosses } from './shared/arithmetic.ts';
import { orders, reportAtExit, stop } from './shared/orders.ts';
import { showValue } from './shared/show-value.ts';

export { binary, unary, watch } from './shared/arithmetic.ts';

type Getters = () => Record<string, () => unknown>;
type Step = Recording['steps'][number];

interface Frame {
  name: string;
  caller: Frame | undefined;
  callLine: number;
  line: number;
  /** Of the variables that its latest line can see. */
  getters?: Getters;
  /** Set once it is in the recording. */
  index?: number;
  shown?: Map<string, string>;
}

const STEPS_BETWEEN_LOOKS = 256;

const now = performance.now.bind(performance);
const started = now();
const frames: Recording['frames'] = [];
const steps: Step[] = [];
const losses = new Map<number, number>();
let [stepCount, characters, output] = [0, 0, ''];

export const top: Frame = { name: '', caller: undefined, callLine: 0, line: 0 };
let current = top;

function indexOf(frame: Frame): number {
  const unrecorded: Frame[] = [];
  for (let each: Frame | undefined = frame; each && each.index === undefined; each = each.caller)
    unrecorded.push(each);
  for (const each of unrecorded.reverse()) {
    each.index =
      frames.push({ name: each.name, caller: each.caller?.index ?? null, line: each.callLine }) - 1;
    characters += LIMITS.valueLength / 4;
  }
  return frame.index as number;
}

function readVariables({ getters }: Frame): Map<string, string> {
  const values = new Map<string, string>();
  for (const [name, get] of Object.entries(getters?.() ?? {})) {
    try {
      const value = get();
      if (typeof value !== 'function') values.set(name, showValue(value));
    } catch {
      // Its declaration has not run yet.
    }
  }
  return values;
}

function listChanges(frame: Frame): Step['changes'] {
  const [before, after] = [frame.shown ?? new Map<string, string>(), readVariables(frame)];
  frame.shown = after;
  const names = [...new Set([...before.keys(), ...after.keys()])].filter(
    (name) => before.get(name) !== after.get(name),
  );
  for (const name of names) characters += name.length + (after.get(name)?.length ?? 0);
  return names.map((name) => [indexOf(frame), name, after.get(name) ?? null]);
}

/** Reading a variable can run a proxy's code, which is no step of the program's. */
let isRecording = false;

function takeStep(frame: Frame, line: number, result?: { value: unknown }): void {
  if (isRecording) return;
  frame.line = line;
  const isWanted =
    stepCount++ >= orders.skippedSteps && steps.length < orders.maxSteps && characters < LIMITS.characters;
  if ((isWanted || stepCount % STEPS_BETWEEN_LOOKS === 0) && now() - started > orders.maxMs) stop();
  if (!isWanted) return;
  isRecording = true;
  const live = new Set([top]);
  for (let each: Frame | undefined = frame; each && live.size <= LIMITS.liveFrames; each = each.caller)
    live.add(each);
  const step = {
    line,
    frame: indexOf(frame),
    changes: [...live].flatMap(listChanges),
    printed: output.length,
  };
  steps.push(result ? { ...step, returned: showValue(result.value) } : step);
  isRecording = false;
}

export function enter(name: string): Frame {
  return { name, caller: current, callLine: current.line, line: 0 };
}

export function at(frame: Frame, line: number, getters: Getters): void {
  if (isRecording) return;
  current = frame;
  frame.getters = getters;
  // Line 0 is code that the compiler added.
  if (line > 0) takeStep(frame, line);
}

export function leave(frame: Frame, line: number, value: unknown): unknown {
  if (line > 0) takeStep(frame, line, { value });
  if (!isRecording) current = frame.caller ?? top;
  return value;
}

const [writeText, writeBytes] = [standardOutput.writeText, standardOutput.writeBytes];
let isWritingBytes = false;
const notePrinted = (text: string) => {
  output += text.slice(0, LIMITS.outputLength - output.length);
};
standardOutput.writeText = (text) => {
  if (!isWritingBytes) notePrinted(text);
  writeText.call(standardOutput, text);
};
standardOutput.writeBytes = (bytes) => {
  notePrinted(new TextDecoder().decode(bytes.subarray(0, LIMITS.outputLength)));
  isWritingBytes = true;
  writeBytes.call(standardOutput, bytes);
  isWritingBytes = false;
};

listenForLosses((line) => losses.has(line) || losses.set(line, Math.max(0, stepCount - 1)));

reportAtExit((stopped): Recording[] => [{ frames, steps, output, stepCount, stopped, losses: [...losses] }]);
