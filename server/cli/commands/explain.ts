import { excerpt, InputError } from '../../../judge/base/index.ts';
import type { Explanation } from '../../../judge/explain/index.ts';
import { explain } from '../../../judge/explain/index.ts';
import { PackagePrograms, withGeneratedTests } from '../../../judge/judging/index.ts';
import { Executor } from '../../../judge/languages/index.ts';
import { openToJudge, type PackageFlags } from '../open-package.ts';
import { printable, printJson, setExitCode, verdictName } from '../output.ts';
import { readSourceFile } from '../read-input.ts';

const MAX_SHOWN_BYTES = 400;

function block(title: string, text: string): string {
  return `${title}:\n${excerpt(text.trimEnd() || '(nothing)', MAX_SHOWN_BYTES).replace(/^/gm, '    ')}`;
}

function sections(explanation: Explanation, sourceLines: string[]): string[] {
  const { counterexample, hints, growth, outOfTime, message } = explanation;
  const parts = message ? [outOfTime ? `${message} --explain-seconds gives it longer.` : message] : [];
  if (counterexample) {
    const { input, expected, actual } = counterexample;
    const blocks = [block('Failing input', input), block('Expected', expected), block('Actual', actual)];
    parts.push([...blocks, counterexample.message].join('\n'));
  }
  for (const { line, message: text, advice } of hints) {
    const code = line === null ? '' : `Line ${line}:  ${sourceLines[line - 1]?.trim()}\n`;
    parts.push(`${code}${text}\n${advice}`.trimEnd());
  }
  if (growth) {
    const row = (...cells: unknown[]) => cells.map((cell) => String(cell).padStart(14)).join('');
    const rows = growth.points
      .slice(-6)
      .map((point) => row(point.size, `${point.timeMs} ms`, `${point.referenceMs} ms`));
    parts.push([row('size', 'yours', 'reference'), ...rows].join('\n'));
  }
  return parts;
}

export async function explainCommand(
  name: string,
  file: string,
  flags: PackageFlags & { explainSeconds: number; safe?: boolean; json?: boolean },
): Promise<void> {
  const source = readSourceFile(file);
  const opened = await openToJudge(name, flags);
  if (!opened.reference)
    throw new InputError('Explaining needs a reference solution in submissions/accepted');
  using executor = await Executor.open();
  const problem = await withGeneratedTests(new PackagePrograms(executor, opened));
  const explanation = await explain(new PackagePrograms(executor, problem), source, {
    seconds: flags.explainSeconds,
    safe: flags.safe,
  });
  setExitCode(explanation.verdict);
  if (flags.json) printJson(explanation);
  else
    console.log(
      [
        verdictName(explanation.verdict),
        ...sections(explanation, source.text.split('\n')).map(printable),
      ].join('\n\n'),
    );
}
