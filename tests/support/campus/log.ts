import pino from 'pino';

/** A logger that keeps all that it is told. */
export function keptLog() {
  const lines: string[] = [];
  return { lines, log: pino({ level: 'debug' }, { write: (line) => lines.push(line) }) };
}
