// What a probe in an isolate is told, and how it answers.
import { writeFileSync } from 'node:fs';

/** They are taken away, since some programs read a file's name from their arguments. */
const [reportPath = '', ...numbers] = process.argv.splice(2);
const [maxSteps = 0, maxMs = 0, alteredLine = 0, skippedSteps = 0] = numbers.map(Number);

export const orders = { maxSteps, maxMs, alteredLine, skippedSteps };

const { stringify } = JSON;
const exit = process.exit.bind(process);
let wasStopped = false;

/** However the program ends, its report is written then, as lines of JSON. */
export function reportAtExit(entries: (wasStopped: boolean) => unknown[]): void {
  process.on('exit', () => {
    const lines = entries(wasStopped).map((entry) => stringify(entry));
    writeFileSync(reportPath, lines.join('\n'));
  });
}

export function stop(): never {
  wasStopped = true;
  return exit(0);
}
