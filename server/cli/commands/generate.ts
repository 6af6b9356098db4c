import { Executor } from '../../../judge/executor.ts';
import { withGeneratedTests } from '../../../judge/packages/generated-tests.ts';
import { openProblem, shippedSlugs } from '../../../judge/packages/open-problem.ts';
import { PackagePrograms } from '../../../judge/packages/package-programs.ts';

export async function generateCommand(given: string[]): Promise<void> {
  const names = given.length > 0 ? given : shippedSlugs();
  using executor = await Executor.open();
  for (const [index, name] of names.entries()) {
    const programs = new PackagePrograms(executor, await openProblem(name));
    await withGeneratedTests(programs, () => console.log(`  [${index + 1}/${names.length}] ${name}`));
  }
  console.log('The tests are ready.');
}
