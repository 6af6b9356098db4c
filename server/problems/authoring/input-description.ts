// The Input tab: a problem's description of its input, as a view of `powjudge.yaml`.
import { z } from 'zod';
import { cleanText, InputError, messageOf } from '../../../judge/base/index.ts';
import { isPrime } from '../../../judge/engine/index.ts';
import { Random } from '../../../judge/kit/index.ts';
import {
  listConstraints,
  makeInput,
  type PackageFiles,
  parseDescription,
  readText,
  readYaml,
  SETTINGS_FILE,
  TooLarge,
  withoutConstraints,
} from '../../../judge/problem/index.ts';
import { invalidField } from '../../platform/http/http-error.ts';
import { previewMarkdown } from '../../platform/markdown/users-markdown.ts';
import type { Edit } from './edit.ts';
import type { InputPreview } from './schemas.ts';
import { readWithoutTests } from './without-tests.ts';

/** So small that making it holds nobody up. */
const EXAMPLE = { style: 'small', size: 4n, maxValues: 500 } as const;

export async function readDescriptionText(files: PackageFiles): Promise<string> {
  const settings = z.looseObject({ input: z.string().default('') });
  return (await readYaml(files, SETTINGS_FILE, settings).catch(() => undefined))?.input ?? '';
}

export async function applyDescription(edit: Edit, text: string): Promise<void> {
  const before = await readWithoutTests(edit.files, '');
  try {
    parseDescription(text, before.signature);
  } catch (error) {
    throw error instanceof InputError ? invalidField('description', `has a fault. ${error.message}`) : error;
  }
  const tidy = cleanText(text).trimEnd();
  await edit.setYaml(SETTINGS_FILE, { input: tidy ? `${tidy}\n` : undefined });
  // A statement that came back from an export has the old description's list written into it.
  for (const { path } of before.statements.filter((statement) => statement.path.endsWith('.md'))) {
    const markdown = await readText(edit.files, path);
    const bare = before.input ? withoutConstraints(markdown, before.input) : markdown;
    if (bare !== markdown && tidy) edit.put(path, bare);
  }
}

export async function previewDescription(files: PackageFiles, text: string): Promise<InputPreview> {
  const { signature } = await readWithoutTests(files, '');
  const preview: InputPreview = { fault: null, constraintsHtml: '', example: null };
  try {
    const description = parseDescription(text, signature);
    if (!description) return preview;
    preview.constraintsHtml = await previewMarkdown(listConstraints(description), '');
    const lines = makeInput(description, EXAMPLE, new Random('example'), isPrime);
    return { ...preview, example: `${lines.join('\n')}\n` };
  } catch (error) {
    return error instanceof TooLarge ? preview : { ...preview, fault: messageOf(error) };
  }
}
