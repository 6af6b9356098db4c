import { PRIORITY } from '../../base/slots.ts';
import { compileRequestFor } from '../../judging/judge.ts';
import type { Program, Source } from '../../languages/program.ts';
import type { Hint } from '../explanation.ts';
import type { Laboratory } from '../laboratory.ts';
import { type Harm, type Loss, REPORT_MARK, type Site } from './report.ts';

const RUN_MS = 300;

interface Observations {
  /** In the order in which they happened. */
  losses: Loss[];
  harmed: Set<Site>;
}

const ADVICE: Record<Loss['kind'], string> = {
  arithmetic: 'Do this arithmetic with bigint, as in Number(BigInt(a) * BigInt(b) % BigInt(m)).',
  parsing: 'Keep the value as a bigint: read it with BigInt(text), and compute with bigints from there on.',
  bitwise:
    'Use Math.floor(n / 2), n % 2 and n * 2 in place of the bitwise operators, or make the operands bigints.',
};

function isLoss(report: Partial<Loss>): report is Loss {
  const texts = [report.site, report.expression, report.exact, report.got];
  return texts.every((text) => typeof text === 'string') && Object.hasOwn(ADVICE, report.kind ?? '');
}

function parseReport(line: string): Partial<Loss & Harm> {
  try {
    return JSON.parse(line.slice(REPORT_MARK.length)) ?? {};
  } catch {
    // Error output is capped, and the program can write to it too.
    return {};
  }
}

async function observe(lab: Laboratory, program: Program, input: Buffer): Promise<Observations> {
  const { stderr } = await lab.run(program, input, RUN_MS, true);
  const lines = stderr.toString().split('\n');
  const reports = lines.filter((line) => line.startsWith(REPORT_MARK)).map(parseReport);
  return { losses: reports.filter(isLoss), harmed: new Set(reports.flatMap(({ harmed }) => harmed ?? [])) };
}

/** Lower is likelier to be the cause. Undefined acquits. `innocent` are losses on inputs that the program gets right. */
function doubt(
  loss: Loss,
  { harmed }: Observations,
  innocent: Loss[],
  allowsRounding: boolean,
): number | undefined {
  const alsoWhenRight = innocent.filter(({ site }) => site === loss.site);
  // The very same loss on another input is the work of a hash or a random generator, more often than a bug.
  const ignoresInput = alsoWhenRight.some(
    ({ expression, got }) => expression === loss.expression && got === loss.got,
  );
  if (loss.site.endsWith('!')) return ignoresInput ? undefined : 2;
  if (loss.kind === 'bitwise' || harmed.has(loss.site)) return ignoresInput ? 3 : 0;
  // A rounded value that is only compared or divided is often meant as an estimate.
  return allowsRounding || alsoWhenRight.length > 0 ? undefined : 1;
}

function describe({ kind, expression, exact, got }: Loss): string {
  if (kind === 'parsing') {
    return `The ${expression} ${exact || 'here'} became the number ${got}. A number holds integers exactly only up to 2^53.`;
  }
  const outcome = exact
    ? `${expression} is ${exact}, but came out as ${got}.`
    : `${expression} came out as ${got}.`;
  if (kind === 'bitwise') return `${outcome} Bitwise operators cut their operands and results to 32 bits.`;
  return `${outcome} A number holds integers exactly only up to 2^53.`;
}

/** Runs an instrumented copy on a failing input, and names the first place where an integer lost digits or bits. */
export async function findGuiltyLine(
  lab: Laboratory,
  source: Source,
  failing: Buffer,
  passing: Buffer[],
): Promise<Hint | undefined> {
  // Only JavaScript can be instrumented.
  if (!('code' in lab.program)) return undefined;
  const request = compileRequestFor(lab.problem, source);
  // The guilty line could be the problem's own.
  if (request.included) return undefined;
  const compiled = await lab.programs.executor.compile(
    { ...request, probe: 'checks' },
    { priority: PRIORITY.background },
  );
  if ('failure' in compiled) return undefined;
  const observed = await observe(lab, compiled.program, failing);
  if (observed.losses.length === 0) return undefined;
  const whenRight = await Promise.all(passing.map((input) => observe(lab, compiled.program, input)));
  const innocent = whenRight.flatMap(({ losses }) => losses);
  const { absoluteTolerance, relativeTolerance } = lab.problem.comparison;
  const allowsRounding = (absoluteTolerance ?? relativeTolerance) !== undefined;
  const [suspect] = observed.losses
    .flatMap((loss) => {
      const rank = doubt(loss, observed, innocent, allowsRounding);
      return rank === undefined ? [] : [{ loss, rank }];
    })
    .sort((left, right) => left.rank - right.rank);
  if (!suspect) return undefined;
  const { loss } = suspect;
  const [line, column] = loss.site.split(':').map((part) => Number.parseInt(part, 10) || null);
  return {
    kind: loss.kind === 'bitwise' ? 'int32-truncation' : 'precision-loss',
    line: line ?? null,
    column: column ?? null,
    message: describe(loss),
    advice: ADVICE[loss.kind],
  };
}
