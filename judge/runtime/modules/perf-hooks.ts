import { host } from '../core/bridge.ts';
import { withUnsupported } from '../lib/errors.ts';

interface Entry {
  name: string;
  entryType: 'mark' | 'measure';
  startTime: number;
  duration: number;
}

let entries: Entry[] = [];

function record(entry: Entry): Entry {
  entries.push(entry);
  return entry;
}

function timeOfMark(name: string): number {
  const mark = entries.findLast((entry) => entry.entryType === 'mark' && entry.name === name);
  if (!mark) throw new SyntaxError(`The "${name}" performance mark has not been set`);
  return mark.startTime;
}

function clearing(type: Entry['entryType']) {
  return (name?: string) => {
    entries = entries.filter(
      (entry) => entry.entryType !== type || (name !== undefined && entry.name !== name),
    );
  };
}

export const performance = {
  timeOrigin: Date.now() - host.now(),
  now: () => host.now(),
  mark: (name: string) => record({ name, entryType: 'mark', startTime: host.now(), duration: 0 }),
  measure(name: string, start?: unknown, end?: string) {
    const startTime = typeof start === 'string' ? timeOfMark(start) : 0;
    const duration = (end === undefined ? host.now() : timeOfMark(end)) - startTime;
    return record({ name, entryType: 'measure', startTime, duration });
  },
  getEntries: () => [...entries],
  getEntriesByName: (name: string) => entries.filter((entry) => entry.name === name),
  getEntriesByType: (type: string) => entries.filter((entry) => entry.entryType === type),
  clearMarks: clearing('mark'),
  clearMeasures: clearing('measure'),
};

export default withUnsupported(
  'perf_hooks',
  { performance },
  'PerformanceObserver createHistogram monitorEventLoopDelay',
);
