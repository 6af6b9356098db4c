import { type Comparison, parseComparison } from '../check/comparison.ts';
import { InputError, messageOf } from '../input-error.ts';
import { comparePaths, type PackageFiles, pathsUnder } from './package-files.ts';
import { answerPath, inputPath, type PlannedTest, type TestCase } from './problem.ts';
import { testSettingsYaml } from './problem-yaml.ts';
import { readYaml } from './read-yaml.ts';

/** The settings files that can apply to a test, nearest first. */
function settingsFiles(testName: string): string[] {
  const parts = `data/${testName}`.split('/');
  const folders = parts.slice(1).map((_, index) => parts.slice(0, -1 - index).join('/'));
  return [
    `data/${testName}.yaml`,
    ...folders.flatMap((folder) => [`${folder}/test_group.yaml`, `${folder}/testdata.yaml`]),
  ];
}

/** Finds how a test's output is compared. `problemFlags` are a legacy package's `validator_flags`. */
export function createComparisonReader(files: PackageFiles, problemFlags: string[]) {
  const flagsByFile = new Map<string, string[] | undefined>();
  const parseFrom = (path: string, flags: string[]) => {
    try {
      return parseComparison([...problemFlags, ...flags]);
    } catch (error) {
      throw new InputError(`${path}: ${messageOf(error)}`);
    }
  };
  const byDefault = parseFrom('problem.yaml', []);
  return async (testName: string): Promise<Comparison> => {
    for (const path of settingsFiles(testName).filter((candidate) => files.has(candidate))) {
      if (!flagsByFile.has(path)) {
        const settings = await readYaml(files, path, testSettingsYaml);
        flagsByFile.set(path, settings.output_validator_args ?? settings.output_validator_flags);
      }
      const flags = flagsByFile.get(path);
      if (flags) return parseFrom(path, flags);
    }
    return byDefault;
  };
}

function storedTestNames(files: PackageFiles): string[] {
  const paths = [...pathsUnder(files, 'data/sample'), ...pathsUnder(files, 'data/secret')];
  const names = new Set(paths.flatMap((path) => /^data\/(.*)\.(?:in|ans)$/.exec(path)?.[1] ?? []));
  for (const name of names) {
    const [input, answer] = [inputPath(name), answerPath(name)];
    if (!files.has(answer)) throw new InputError(`${input} has no answer: ${answer} is missing`);
    if (!files.has(input)) throw new InputError(`${answer} has no input: ${input} is missing`);
  }
  return [...names];
}

export async function readTests(
  files: PackageFiles,
  plan: PlannedTest[],
  comparisonOf: (testName: string) => Promise<Comparison>,
): Promise<TestCase[]> {
  const names = new Set([...storedTestNames(files), ...plan.map(({ name }) => name)]);
  const tests: TestCase[] = [];
  for (const name of [...names].sort(comparePaths)) {
    tests.push({ name, sample: name.startsWith('sample/'), comparison: await comparisonOf(name) });
  }
  return tests;
}
