import { readFile, stat } from 'node:fs/promises';
import { z } from 'zod';
import { cleanTestData, cleanText, InputError } from '../../../judge/base/index.ts';
import { findLanguage, languageOfFile } from '../../../judge/languages/index.ts';
import { readYaml, SETTINGS_FILE } from '../../../judge/problem/index.ts';
import type { User } from '../../platform/http/access.ts';
import type { Edit } from './edit.ts';
import type { AuthoringNeeds } from './needs.ts';
import { type FileChange, MAX_FILE_BYTES } from './schemas.ts';
import { setProblemType } from './settings.ts';
import { isTestData } from './test-files.ts';

/** It grows with the tests that are generated. */
const FIRST_MAX_SIZE = 100;
const GENERATOR = /^generators\/([a-z][\w-]*)\.\w+$/i;

/** The keys of `powjudge.yaml` that name files. */
const references = z.looseObject({
  reference: z.string().optional(),
  generators: z.record(z.string(), z.unknown()).default({}),
  mistakes: z.record(z.string(), z.unknown()).default({}),
  testlib: z.record(z.string(), z.unknown()).default({}),
});

/** As the settings name it. */
const solutionName = (path: string) => path.replace(/^submissions\//, '');

async function readUpload({ uploads }: AuthoringNeeds, user: User, id: string): Promise<Buffer> {
  const { name, path } = uploads.open(user, id);
  if ((await stat(path)).size > MAX_FILE_BYTES) throw new InputError(`${name} is larger than 64 MB`);
  return readFile(path);
}

/** Keeps the settings files in step with a program that has come or gone, so that the author need not. */
async function updateReferences(edit: Edit, path: string, exists: boolean): Promise<void> {
  const settings = await readYaml(edit.files, SETTINGS_FILE, references).catch(() => undefined);
  if (!settings) return;
  const generator = languageOfFile(path) && GENERATOR.exec(path)?.[1];
  if (generator && exists !== generator in settings.generators) {
    const entry = exists ? { size: 'the size', max: FIRST_MAX_SIZE } : undefined;
    await edit.setYaml(SETTINGS_FILE, { [`generators.${generator}`]: entry });
  }
  if (exists) return;
  const solution = solutionName(path);
  const { [solution]: mistake, ...otherMistakes } = settings.mistakes;
  if (mistake !== undefined) await edit.setYaml(SETTINGS_FILE, { mistakes: otherMistakes });
  if (settings.reference === solution) await edit.setYaml(SETTINGS_FILE, { reference: undefined });
  if (path.startsWith('output_validator/') && !edit.hasFolder('output_validator'))
    await setProblemType(edit, 'interactive', false);
}

/** The program stays what it was: the reference, a known mistake or a testlib checker. */
async function moveReferences(edit: Edit, from: string, to: string): Promise<void> {
  const settings = await readYaml(edit.files, SETTINGS_FILE, references).catch(() => undefined);
  if (!settings) return;
  const [oldName, newName] = [solutionName(from), solutionName(to)];
  const { [oldName]: mistake, ...otherMistakes } = settings.mistakes;
  if (mistake !== undefined)
    await edit.setYaml(SETTINGS_FILE, { mistakes: { ...otherMistakes, [newName]: mistake } });
  if (settings.reference === oldName) await edit.setYaml(SETTINGS_FILE, { reference: newName });
  const follow = (path: unknown) => (path === from ? to : path);
  for (const [role, named] of Object.entries(settings.testlib)) {
    if (![named].flat().includes(from)) continue;
    await edit.setYaml(SETTINGS_FILE, { [`testlib.${role}`]: Array.isArray(named) ? named.map(follow) : to });
  }
}

async function changeLanguage(edit: Edit, path: string, languageId: string): Promise<void> {
  const file = edit.files.get(path);
  if (!file || !languageOfFile(path))
    throw new InputError(`${path.slice(0, 200)} is not one of the programs`);
  const extension = findLanguage(languageId)?.extensions[0];
  if (!extension) throw new InputError(`This site has no language "${languageId.slice(0, 40)}"`);
  if (languageOfFile(path) === languageId) return;
  const newPath = path.replace(/\.[^.]+$/, extension);
  if (edit.files.has(newPath)) throw new InputError(`${newPath} exists already`);
  edit.remove(path);
  edit.putChecked(newPath, file);
  await moveReferences(edit, path, newPath);
}

export async function applyFileChanges(
  needs: AuthoringNeeds,
  user: User,
  edit: Edit,
  changes: FileChange[],
): Promise<void> {
  for (const change of changes) {
    const { path } = change;
    if ('language' in change) {
      await changeLanguage(edit, path, change.language);
      continue;
    }
    const existed = edit.files.has(path);
    if ('remove' in change) {
      edit.remove(path);
    } else if ('text' in change) {
      edit.putChecked(path, cleanText(change.text));
    } else {
      const content = await readUpload(needs, user, change.upload);
      edit.putChecked(path, isTestData(path) ? cleanTestData(content) : content);
    }
    if (edit.files.has(path) !== existed) await updateReferences(edit, path, !existed);
  }
}
