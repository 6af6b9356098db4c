import { statSync } from 'node:fs';
import {
  judge,
  PackagePrograms,
  requestForFolder,
  type TestResult,
  withGeneratedTests,
} from '../../../judge/judging/index.ts';
import { Executor, languageById } from '../../../judge/languages/index.ts';
import { openToJudge, type PackageFlags } from '../open-package.ts';
import { printable, printJson, printSlips, setExitCode, usage, verdictCode, verdictName } from '../output.ts';
import { readSourceFile } from '../read-input.ts';

function printTest(test: TestResult): void {
  const [time, memory] = usage(test);
  console.log(
    `${verdictCode(test.verdict)} ${time.padStart(8)} ${memory.padStart(9)}  ${printable(test.name)}`,
  );
}

export async function judgeCommand(
  name: string,
  file: string,
  flags: PackageFlags & { all?: boolean; json?: boolean },
): Promise<void> {
  const given = statSync(file, { throwIfNoEntry: false })?.isDirectory() ? undefined : readSourceFile(file);
  const opened = await openToJudge(name, flags);
  using executor = await Executor.open({ concurrency: 1 });
  const problem = await withGeneratedTests(new PackagePrograms(executor, opened));
  const programs = new PackagePrograms(executor, problem);
  const source = given
    ? { ...given, language: await programs.languageFor(given) }
    : await requestForFolder(programs, file);
  if (given && source.language !== given.language && !flags.json)
    console.log(`Run with ${languageById(source.language).name}`);
  const options = flags.json ? { all: flags.all } : { all: flags.all, onTest: printTest };
  const {
    verdict,
    score,
    maxScore,
    groups,
    message,
    tests,
    slips = [],
  } = await judge(executor, problem, source, options);
  setExitCode(verdict);
  if (flags.json) {
    const rows = tests.map(({ name, verdict, timeMs, memoryKb }) => ({ name, verdict, timeMs, memoryKb }));
    printJson({ verdict, score, maxScore, groups, message, slips, tests: rows });
    return;
  }
  for (const group of groups) {
    console.log(
      printable(`${group.name}: ${group.score} of ${group.maxScore} (${group.verdict ?? 'skipped'})`),
    );
  }
  if (groups.length > 0) console.log(`${score} of ${maxScore} points`);
  const passed = tests.filter((test) => test.verdict === 'AC').length;
  console.log(`${verdictName(verdict)}, ${passed} of ${problem.tests.length} tests passed`);
  if (message) console.log(printable(message));
  printSlips(slips);
}
