// Enough of a package to run its programs, even while its tests and subtasks do not add up yet.
import { type PackageFiles, type Problem, readProblem, SETTINGS_FILE } from '../../../judge/problem/index.ts';
import { Edit } from './edit.ts';

export function withoutTests(files: PackageFiles): PackageFiles {
  const isAboutTests = (path: string) => path.startsWith('data/') && path !== 'data/secret/test_group.yaml';
  return new Map([...files].filter(([path]) => !isAboutTests(path)));
}

/** A description of the input that no longer fits, as after a change of signature, is left out too. */
export async function readWithoutTests(files: PackageFiles, title: string): Promise<Problem> {
  const edit = new Edit(withoutTests(files));
  try {
    return await readProblem(edit.files, title);
  } catch (error) {
    await edit.setYaml(SETTINGS_FILE, { input: undefined }).catch(() => Promise.reject(error));
    return readProblem(edit.files, title);
  }
}
