import { styleText } from 'node:util';
import { type RunVerdict, VERDICT_NAMES, type Verdict } from '../../judge/base/index.ts';
import type { Slip } from '../../judge/judging/index.ts';
import { EXIT } from './exit-codes.ts';

function isSuccess(verdict: Verdict | RunVerdict): boolean {
  return verdict === 'AC' || verdict === 'OK';
}

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value));
}

/** On standard error, so that it stays out of a command's result. */
export function printProgress(line: string): void {
  console.error(printable(line));
}

export function setExitCode(verdict: Verdict | RunVerdict): void {
  process.exitCode = isSuccess(verdict) ? EXIT.success : EXIT.failed;
}

export function colour(good: boolean, text: string): string {
  return styleText(good ? 'green' : 'red', text);
}

export function verdictCode(verdict: Verdict): string {
  return colour(isSuccess(verdict), verdict.padEnd(3));
}

export function verdictName(verdict: Verdict | RunVerdict): string {
  return colour(isSuccess(verdict), `${VERDICT_NAMES[verdict]} (${verdict})`);
}

export function usage({ timeMs, memoryKb }: { timeMs: number; memoryKb: number }): [string, string] {
  const time = timeMs < 1 ? '<1' : timeMs;
  const memory = memoryKb < 1024 ? '<1' : (memoryKb / 1024).toFixed(1);
  return [`${time} ms`, `${memory} MB`];
}

/** Keeps text that a program or package chose from steering the terminal. */
export function printable(text: string): string {
  return text.replace(
    /[^\P{Cc}\n\t]/gu,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

export function printSlips(slips: Slip[]): void {
  for (const { line, message, advice } of slips)
    console.log(printable(`${line === null ? '' : `Line ${line}: `}${message} ${advice}`.trimEnd()));
}
