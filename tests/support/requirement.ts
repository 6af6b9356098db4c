import { describe, test } from 'vitest';

/** A suite that needs something of the host. Without it, it is skipped with the reason; in CI it fails. */
export function suiteNeeding(name: string, missing: string | false | undefined, define: () => void) {
  if (!missing) {
    describe(name, define);
  } else if (process.env.CI) {
    test(name, () => {
      throw new Error(`CI may skip nothing, but ${missing}.`);
    });
  } else {
    process.stderr.write(`Skipped "${name}": ${missing}.\n`);
    describe.skip(name, define);
  }
}
