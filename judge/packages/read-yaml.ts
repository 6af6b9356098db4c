import { parse } from 'yaml';
import type { z } from 'zod';
import { describeIssue } from '../describe-issue.ts';
import { InputError, messageOf } from '../input-error.ts';
import { decodeText, findGarbledLine } from '../text.ts';
import { type PackageFiles, readBytes } from './package-files.ts';

function parseYaml(bytes: Buffer, path: string): unknown {
  const garbled = findGarbledLine(bytes);
  if (garbled)
    throw new InputError(`${path}: line ${garbled} is in an unknown encoding. Save the file as UTF-8`);
  try {
    // A key with no value means the same as no key.
    return (
      parse(decodeText(bytes), (_key, value) => value ?? undefined, { logLevel: 'error', merge: true }) ?? {}
    );
  } catch (error) {
    const [firstLine = ''] = messageOf(error).split('\n');
    // One that was copied from a web page looks like any other space.
    const pasted = decodeText(bytes)
      .split('\n')
      .findIndex((line) => /^ *\u00a0|:\u00a0/.test(line));
    const hint = pasted < 0 ? '' : `. Line ${pasted + 1} has a no-break space`;
    throw new InputError(`${path} is not valid YAML: ${firstLine.replace(/:$/, '')}${hint}`);
  }
}

/** Reads a settings file. One that is absent counts as empty. */
export async function readYaml<Schema extends z.ZodType>(
  files: PackageFiles,
  path: string,
  schema: Schema,
): Promise<z.output<Schema>> {
  const value = files.has(path) ? parseYaml(await readBytes(files, path), path) : {};
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw new InputError(
    `${path}: ${result.error.issues.map((issue) => describeIssue(issue, value)).join('; ')}`,
  );
}
