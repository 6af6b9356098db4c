import files from 'tstl-files';

/** Finds `tstl` itself or one of its files, with or without `lib/`, as its versions have had it. */
export function findPart(specifier: string): object | undefined {
  const stem = specifier.replace(/^tstl(\/lib)?(\/|$)/, '').replace(/\.m?js$/, '');
  const name = [stem, `${stem}/index`, stem || 'index'].find((candidate) => Object.hasOwn(files, candidate));
  return name === undefined ? undefined : files[name]?.();
}
