import { Executor } from '../../../judge/executor.ts';
import { InputError } from '../../../judge/input-error.ts';
import { openProblem } from '../../../judge/packages/open-problem.ts';
import { PackagePrograms } from '../../../judge/packages/package-programs.ts';
import { decodeText } from '../../../judge/text.ts';
import { readStandardInput } from '../read-input.ts';

export async function answerCommand(name: string): Promise<void> {
  const problem = await openProblem(name);
  const typed = decodeText(await readStandardInput());
  using executor = await Executor.open({ concurrency: 1, spare: false });
  const programs = new PackagePrograms(executor, problem);
  const { input, fault } = await programs.acceptTypedInput(typed);
  if (fault) throw new InputError(`The input is not valid. ${fault}`);
  process.stdout.write(await programs.answer(input));
}
