// Replaces `testdata.yaml` and `validator_flags` by `test_group.yaml`.
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { InputError } from '../../../input-error.ts';
import { fileOf } from '../../package-files.ts';
import { answerPath, inputPath } from '../../problem.ts';
import { testSettingsYaml } from '../../problem-yaml.ts';
import { readYaml } from '../../read-yaml.ts';
import { type Draft, nameOf } from '../draft.ts';
import { writeGroupSettings, writeTests } from '../write-tests.ts';
import type { IcpcSettings } from './icpc-metadata.ts';
import { flagsOf, isGroup, type LegacyGroup, readLegacyGroups, testsOf } from './legacy-groups.ts';
import { legacySubtasks } from './legacy-scoring.ts';
import { isJudgedData } from './place-files.ts';

const anySettings = testSettingsYaml.loose();
const withArguments = z.object({ args: z.array(z.unknown()).default([]) });

function allGroups(group: LegacyGroup): LegacyGroup[] {
  return [group, ...group.children.filter(isGroup).flatMap(allGroups)];
}

async function checkTests(draft: Draft, interactive: boolean): Promise<void> {
  for (const [path, file] of [...draft.files].filter(([each]) => isJudgedData(each))) {
    const [origin, answer] = [nameOf(file, path), path.replace(/\.in$/, '.ans')];
    if (/\.files\//.test(path)) {
      draft.notes.block('Files cannot be put beside a solution as it runs', origin);
      draft.files.delete(path);
    } else if (path.endsWith('.yaml') && (await readYaml(draft.files, path, withArguments)).args.length > 0) {
      draft.notes.block('Solutions cannot be given arguments', origin);
    } else if (!draft.files.has(answer)) {
      if (!interactive) throw new InputError(`${origin} has no answer: ${answer} is missing`);
      draft.files.set(answer, fileOf(''));
    }
  }
}

/** Keeps every test where it is. A folder below `secret` would become a subtask if it had settings of its own. */
async function keepLayout(draft: Draft, root: LegacyGroup, problemFlags: string[]): Promise<void> {
  const addFlags = async (path: string, flags: string[]) => {
    const { output_validator_flags, ...settings } = await readYaml(draft.files, path, anySettings);
    const own = settings.output_validator_args ?? output_validator_flags;
    draft.writeYaml(path, { ...settings, output_validator_args: own ? [...problemFlags, ...own] : flags });
  };
  const wanted = new Map(
    [...draft.files.keys()]
      .filter((path) => problemFlags.length > 0 && path.endsWith('/test_group.yaml'))
      .map((path) => [path, problemFlags]),
  );
  for (const name of ['sample', 'secret']) {
    const section = root.children.filter(isGroup).find((group) => group.name === name);
    const flags = flagsOf(section ?? root, problemFlags);
    if (flags.length > 0 && (section || name === 'secret')) wanted.set(`data/${name}/test_group.yaml`, flags);
    for (const test of section ? testsOf(section) : []) {
      if (!isDeepStrictEqual(test.flags, flags)) wanted.set(`data/${test.name}.yaml`, test.flags);
    }
  }
  for (const [path, flags] of wanted) await addFlags(path, flags);
}

function renameDraftScoring(draft: Draft, root: LegacyGroup, problemFlags: string[]): void {
  for (const group of allGroups(root).slice(1)) {
    const { score, aggregation, require_pass } = group.settings.scoring ?? {};
    const scoring = group.name.startsWith('secret')
      ? { max_score: score, score_aggregation: aggregation, require_pass }
      : {};
    writeGroupSettings(draft, group.name, flagsOf(group, problemFlags), scoring);
  }
}

function rewriteAsSubtasks(draft: Draft, root: LegacyGroup, { modes, flags }: IcpcSettings): void {
  const subtasks = legacySubtasks(root, draft, modes.includes('score'));
  const tests = testsOf(root);
  for (const { name } of tests) {
    draft.files.delete(inputPath(name));
    draft.files.delete(answerPath(name));
  }
  const samples = tests.filter(({ name }) => name.startsWith('sample/'));
  writeTests(draft, { samples, secret: { subtasks }, flags: tests.at(-1)?.flags ?? flags });
  draft.notes.change('The scoring groups were converted to subtasks');
}

export async function upgradeGroups(draft: Draft, settings: IcpcSettings): Promise<void> {
  await checkTests(draft, settings.modes.includes('interactive'));
  const paths = [...draft.files.keys()];
  const legacyPaths = paths.filter((path) => /^data\/(.*\/)?testdata\.yaml$/.test(path));
  const scoresAsLegacy =
    settings.modes.includes('scoring') &&
    !paths.some((path) => path.endsWith('/test_group.yaml')) &&
    (legacyPaths.length > 0 || settings.version.startsWith('legacy'));
  if (legacyPaths.length === 0 && settings.flags.length === 0 && !scoresAsLegacy) return;

  const root = await readLegacyGroups(draft, settings.flags);
  const groups = allGroups(root);
  for (const path of legacyPaths) draft.files.delete(path);
  if (groups.some((group) => group.settings.input_validator_flags)) {
    draft.notes.skip('Input validators run without the input_validator_flags of each group');
  }
  if (!scoresAsLegacy) await keepLayout(draft, root, settings.flags);
  else if (groups.some((group) => group.settings.scoring)) renameDraftScoring(draft, root, settings.flags);
  else rewriteAsSubtasks(draft, root, settings);
}
