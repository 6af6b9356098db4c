const DATE_TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });

/** In the viewer's own time zone. */
export function formatInstant(instant: string): string {
  return DATE_TIME.format(new Date(instant));
}

export function formatDate(instant: string | Date): string {
  return DATE.format(new Date(instant));
}

/** For a measurement, which is never truly nothing. */
export function formatMilliseconds(milliseconds: number | null): string {
  if (milliseconds === null) return '–';
  return milliseconds < 1 ? '<1 ms' : `${milliseconds.toLocaleString('en')} ms`;
}

/** A program's memory is what it adds to its runtime's, and that is not known to the kilobyte. */
export function formatKilobytes(kilobytes: number | null): string {
  if (kilobytes === null) return '–';
  return kilobytes < 1024 ? '<1 MB' : `${(kilobytes / 1024).toFixed(1)} MB`;
}

/** A share of fewer than this says more of chance than of anything else. */
export const ENOUGH_FOR_A_PERCENTAGE = 10;

/** Only none is 0%, and only all is 100%. */
export function formatPercentage(part: number, whole: number): string {
  const percent = Math.round((100 * part) / whole);
  if (percent === 0 && part > 0) return '<1%';
  return percent === 100 && part < whole ? '>99%' : `${percent}%`;
}

export function formatBytes(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  return bytes < 1024 * 1024 ? `${(bytes / 1024).toFixed(1)} KB` : formatKilobytes(bytes / 1024);
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** For searching whatever the letter case and accents. */
export function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}
