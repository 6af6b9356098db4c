import { readFileSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';

export interface Usage {
  cpuMs: number;
  /** Time spent ready to run while others had the cores. It is not the program's fault. */
  waitingMs: number;
  residentKb: number;
  /** The most resident memory since `resetPeak`. */
  peakKb: number;
  stackKb: number;
}

/** Watches a runner from outside. `read` gives undefined once the process is gone. */
export interface Meter {
  read(): Usage | undefined;
  resetPeak(): void;
}

/** Whether the kernel gives per-thread CPU time and a peak that can be reset, as Linux does. */
export function kernelCanMeter(): boolean {
  try {
    writeFileSync('/proc/self/clear_refs', '5');
    return Number.parseInt(readFileSync('/proc/self/schedstat', 'latin1'), 10) > 0;
  } catch {
    return false;
  }
}

function kilobytes(status: string, field: string): number {
  const start = status.indexOf(field);
  return start < 0 ? Number.NaN : Number.parseInt(status.slice(start + field.length, start + 32), 10);
}

export function createKernelMeter(pid: number): Meter {
  return {
    read() {
      try {
        // This counts the main thread only, so V8's background compiling and collecting are free.
        const [runningNs, waitingNs] = readFileSync(`/proc/${pid}/schedstat`, 'utf8').split(' ');
        const status = readFileSync(`/proc/${pid}/status`, 'utf8');
        const usage = {
          cpuMs: Number(runningNs) / 1e6,
          waitingMs: Number(waitingNs) / 1e6,
          residentKb: kilobytes(status, 'VmRSS:'),
          peakKb: kilobytes(status, 'VmHWM:'),
          stackKb: kilobytes(status, 'VmStk:'),
        };
        return Number.isNaN(usage.peakKb) ? undefined : usage;
      } catch {
        return undefined;
      }
    },
    resetPeak() {
      try {
        writeFileSync(`/proc/${pid}/clear_refs`, '5');
      } catch {
        // The process is gone, which the next read shows.
      }
    },
  };
}

/** Follows the watchdog thread's reports. A peak between two reports is missed. */
export function createSamplingMeter(reports: Readable): Meter {
  const usage: Usage = { cpuMs: 0, waitingMs: 0, residentKb: 0, peakKb: 0, stackKb: 0 };
  createInterface({ input: reports }).on('line', (line) => {
    const [cpuMs = 0, residentKb = 0] = line.split(' ').map(Number);
    Object.assign(usage, { cpuMs, residentKb, peakKb: Math.max(usage.peakKb, residentKb) });
  });
  return {
    read: () => ({ ...usage }),
    resetPeak: () => {
      usage.peakKb = usage.residentKb;
    },
  };
}
