const UNITS: [name: string, milliseconds: number][] = [
  ['years', 365.25 * 24 * 3_600_000],
  ['days', 24 * 3_600_000],
  ['hours', 3_600_000],
  ['minutes', 60_000],
];

export function roughDuration(milliseconds: number): string {
  const [name, length] = UNITS.find(([, unit]) => milliseconds >= 2 * unit) ?? ['s', 1000];
  const amount = Number((milliseconds / length).toPrecision(2));
  return amount > 1e9 ? 'more than a billion years' : `about ${amount.toLocaleString('en')} ${name}`;
}

export function formatCount(count: number): string {
  return Math.round(count).toLocaleString('en');
}

/** Such as 50,000, 10^9 or about 2.1·10^9. */
export function formatSize(size: number): string {
  if (size < 1e6) return formatCount(size);
  const rounded = size.toExponential(1);
  const power = rounded.replace(/(\.0)?e\+/, '·10^').replace(/^1·/, '');
  return Number(rounded) === size ? power : `about ${power}`;
}
