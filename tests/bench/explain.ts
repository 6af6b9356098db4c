import { spawn } from 'node:child_process';
import { explain } from '../../judge/explain/explain.ts';
import { openProblem } from '../../judge/formats/open-problem.ts';
import { withGeneratedTests } from '../../judge/judging/generated-tests.ts';
import { judge } from '../../judge/judging/judge.ts';
import { PackagePrograms } from '../../judge/judging/package-programs.ts';
import { Executor } from '../../judge/languages/executor.ts';
import { mark, readMistakes } from './explain-marking.ts';
import { elapsedMs, percentile, type Row, under } from './measure.ts';

const BUSY_LOOPS = 2;

/** A site has the verdict before Explain starts. */
async function judgeMistakes(executor: Executor) {
  const judged = [];
  for (const [slug, mistakes] of Map.groupBy(readMistakes(), (mistake) => mistake.slug)) {
    const problem = await withGeneratedTests(new PackagePrograms(executor, await openProblem(slug)));
    const programs = new PackagePrograms(executor, problem);
    for (const mistake of mistakes) {
      const source = { language: mistake.language, text: mistake.source };
      judged.push({ mistake, programs, source, judgement: await judge(executor, problem, source) });
    }
  }
  return judged;
}

function startBusyLoops(count: number): Disposable {
  const loops = Array.from({ length: count }, () =>
    spawn(process.execPath, ['-e', 'for (;;);'], { stdio: 'ignore' }),
  );
  return {
    [Symbol.dispose]() {
      for (const loop of loops) loop.kill();
    },
  };
}

async function explainAll(judged, { busyLoops = 0, safe = false }) {
  const explained = [];
  {
    using _loops = startBusyLoops(busyLoops);
    for (const { programs, source, judgement, mistake } of judged) {
      const result = { programs, mistake, explanation: undefined };
      const milliseconds = await elapsedMs(async () => {
        result.explanation = await explain(programs, source, { judgement, safe });
      });
      explained.push({ ...result, milliseconds });
    }
  }
  const marked = [];
  for (const { programs, mistake, explanation, milliseconds } of explained)
    marked.push({ ...mistake, ...(await mark(programs, mistake, explanation)), milliseconds });
  return marked;
}

function atLeast(work: string, items: object[], key: string, share: number): Row {
  const count = items.filter((item) => item[key]).length;
  const holds = count >= share * items.length;
  const result = `${Math.floor((100 * count) / items.length)}%`;
  return { work, measured: `${count} of ${items.length}`, result, target: `at least ${100 * share}%`, holds };
}

function report(marked, setting: string): Row[] {
  const times = marked.map(({ milliseconds }) => Math.round(milliseconds));
  const misled = marked.filter(({ falsehoods }) => falsehoods.length > 0);
  const [wrong, withLine] = ['isWrong', 'hasLine'].map((key) => marked.filter((each) => each[key]));
  return [
    atLeast(`A true counterexample, ${setting}`, wrong, 'hasCounterexample', 0.95),
    atLeast(`The right line, ${setting}`, withLine, 'isLineRight', 0.85),
    under(`The median explanation, ${setting}`, percentile(times, 0.5), 3000, {
      note: `90% within ${percentile(times, 0.9)} ms`,
    }),
    {
      work: `Explanations with a false statement, ${setting}`,
      measured: misled.map(({ slug, name }) => `${slug}/${name}`).join(', ') || `of ${marked.length}`,
      result: String(misled.length),
      target: 'none',
      holds: misled.length === 0,
    },
  ];
}

/** Explains each of the labelled failing solutions in `mistakes/`. */
export async function benchExplain(): Promise<Row[]> {
  using executor = await Executor.open();
  const judged = await judgeMistakes(executor);
  return [
    ...report(await explainAll(judged, {}), 'on an idle machine'),
    ...report(await explainAll(judged, { busyLoops: BUSY_LOOPS }), 'beside two busy loops'),
    ...report(await explainAll(judged, { safe: true }), 'in safe mode'),
  ];
}
