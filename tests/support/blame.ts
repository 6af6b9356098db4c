import { findGuiltyLines } from '../../judge/explain/checks/find-guilty-line.ts';
import { Laboratory } from '../../judge/explain/laboratory.ts';
import { buildProbedCopy } from '../../judge/explain/probed-copy.ts';
import { PackagePrograms } from '../../judge/judging/package-programs.ts';
import { BARE_PACKAGE, problemWith } from './packages.ts';

function built(result) {
  if ('failure' in result) throw new Error(result.failure.message);
  return result.program;
}

/** The lines that are blamed for failing on `input`. Whatever the program prints on `passing` inputs counts as right. */
export async function blame(executor, source, input, passing = ['3']) {
  const programs = new PackagePrograms(executor, await problemWith(BARE_PACKAGE));
  const [program, checked] = (
    await Promise.all([executor.compile(source), buildProbedCopy(programs, source, 'checks', {})])
  ).map(built);
  const subject = { source, program, checked: Promise.resolve(checked) };
  const lab = new Laboratory(programs, subject, new AbortController().signal);
  const testOf = (text, answer) => ({
    input: Buffer.from(text),
    answer: Buffer.from(answer),
    comparison: programs.problem.comparison,
  });
  const passed = [];
  for (const text of passing)
    passed.push(testOf(text, (await lab.run(program, Buffer.from(text), 5000)).stdout));
  return findGuiltyLines(lab, testOf(input, 'right'), passed);
}
