const DATE_TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });

/** In the viewer's own time zone. */
export function formatInstant(instant: string): string {
  return DATE_TIME.format(new Date(instant));
}

export function formatDate(instant: string | Date): string {
  return DATE.format(new Date(instant));
}

export function formatMilliseconds(milliseconds: number | null): string {
  return milliseconds === null ? '–' : `${milliseconds.toLocaleString('en')} ms`;
}

export function formatKilobytes(kilobytes: number | null): string {
  return kilobytes === null ? '–' : `${(kilobytes / 1024).toFixed(1)} MB`;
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
