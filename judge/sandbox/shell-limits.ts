import { execFileSync } from 'node:child_process';

/** Wraps a command so that it starts under `ulimit` settings such as `-s 8192`. Windows has none. */
export function withUlimits(settings: string[], command: string[]): [string, ...string[]] {
  if (process.platform === 'win32') return command as [string, ...string[]];
  const script = settings.map((setting) => `ulimit ${setting} 2>/dev/null; `).join('');
  return ['/bin/sh', '-c', `${script}exec "$@"`, 'sh', ...command];
}

/** The largest stack that a child may be given, up to `wantedKb`. */
export function availableStackKb(wantedKb: number): number {
  if (process.platform === 'win32') return 1024;
  const hardLimit = Number(execFileSync('/bin/sh', ['-c', 'ulimit -H -s'], { encoding: 'utf8' }));
  return Number.isNaN(hardLimit) ? wantedKb : Math.min(hardLimit, wantedKb);
}
