import './explain.css';
import { FlaskConical, Footprints, Hourglass, Lightbulb } from 'lucide-react';
import { useRef } from 'react';
import type { ExplanationView, SubmissionDetail } from '../../../server/api-types.ts';
import { DataBlock } from '../../ui/data-block.tsx';
import { OutputDifference } from '../../ui/output-difference.tsx';
import { Notice, Spinner } from '../../ui/states.tsx';
import { GrowthChart } from './growth-chart.tsx';
import { useExplain, type WantedReplay } from './queries.ts';

type Hint = ExplanationView['hints'][number];
type Counterexample = NonNullable<ExplanationView['counterexample']>;

const HINT_TITLES: Record<Hint['kind'], string> = {
  'precision-loss': 'An integer lost digits',
  'int32-truncation': 'An integer was cut to 32 bits',
  growth: 'How the time grows',
  'endless-loop': 'It may never end',
  'known-mistake': 'A known mistake',
  overflow: 'An integer overflowed',
  'out-of-bounds': 'An index is out of range',
  'division-by-zero': 'A division by zero',
  'missing-return': 'A return is missing',
  crash: 'The program crashed',
  'huge-integer': 'A huge integer',
  'hot-line': 'Most of the work is',
  slip: 'A slip',
};

export interface ExplainActions {
  /** Makes a failing input one of the user's custom tests. */
  onUseInput(input: string): void;
  onReplay(wanted: WantedReplay): void;
}

interface Props extends ExplainActions {
  submission: SubmissionDetail;
}

function FailingInput({ found, submission, onUseInput, onReplay }: Props & { found: Counterexample }) {
  const { language, source, canReplay, explanation } = submission;
  const isTooSlow = found.verdict === 'TLE';
  const line = explanation?.hints.find((hint) => hint.line !== null)?.line ?? undefined;
  const expected = found.verdict === 'WA' ? found.expected : undefined;
  const replay = () =>
    onReplay({ language, source, input: found.input, line, expected, inputName: 'the failing input' });
  return (
    <section className="finding">
      <div className="row">
        <h3>{isTooSlow ? 'An input on which it is too slow' : 'The smallest failing input found'}</h3>
        {found.whole && (
          <div className="row push">
            {canReplay && (
              <button type="button" className="button compact" onClick={replay}>
                <Footprints /> Replay
              </button>
            )}
            <button type="button" className="button compact" onClick={() => onUseInput(found.input)}>
              <FlaskConical /> Use as a custom test
            </button>
          </div>
        )}
      </div>
      <div className="columns">
        <DataBlock title="Input" text={found.input} />
        {!isTooSlow && (
          <OutputDifference
            expected={found.expected}
            actual={found.actual}
            differs={found.verdict === 'WA'}
          />
        )}
      </div>
      {!isTooSlow && found.verdict !== 'WA' && <p className="verdict-message">{found.message}</p>}
    </section>
  );
}

function HintCard({
  hint,
  source,
  growth,
}: {
  hint: Hint;
  source: string;
  growth: ExplanationView['growth'];
}) {
  const code = hint.line === null ? undefined : source.split(/\r\n?|\n/)[hint.line - 1]?.trim();
  return (
    <section className="finding">
      <div className="row">
        <h3>
          {HINT_TITLES[hint.kind]}
          {hint.line !== null && ` on line ${hint.line}`}
        </h3>
        {code && <code className="guilty-code">{code.slice(0, 200)}</code>}
      </div>
      <p>
        {hint.message} {hint.advice && <span className="muted">{hint.advice}</span>}
      </p>
      {hint.kind === 'growth' && growth && <GrowthChart growth={growth} />}
    </section>
  );
}

/** The cause comes first. What is known of other people's mistakes, and a chart, can wait until after the input. */
function Findings({ explanation, ...props }: Props & { explanation: ExplanationView }) {
  const { verdict, message, outOfTime, counterexample, hints, growth } = explanation;
  const { source, slips } = props.submission;
  const fresh = hints.filter((hint) => !slips.some((slip) => slip.message === hint.message));
  const ordered = fresh.toSorted((left, right) => Number(left.line === null) - Number(right.line === null));
  const causes =
    verdict === 'TLE' ? ordered : ordered.slice(0, ordered.length > 1 && ordered[1]?.line ? 2 : 1);
  const card = (hint: Hint) => (
    <HintCard key={hint.kind + hint.line} hint={hint} source={source} growth={growth} />
  );
  return (
    <>
      {message && !outOfTime && <Notice>{message}</Notice>}
      {causes.map(card)}
      {counterexample && <FailingInput found={counterexample} {...props} />}
      {ordered.slice(causes.length).map(card)}
    </>
  );
}

export function ExplainPanel(props: Props) {
  const { submission } = props;
  const { explanation } = submission;
  const { mutate, error, isPending } = useExplain(submission.id);
  const panel = useRef<HTMLDivElement>(null);
  // The button may be gone now. Focus goes to what it found.
  const showFindings = () =>
    requestAnimationFrame(() => {
      panel.current?.firstElementChild?.scrollIntoView({ block: 'nearest' });
      if (document.activeElement === document.body) panel.current?.focus({ preventScroll: true });
    });
  const longer = explanation !== null;
  const request = () => {
    if (!isPending) mutate(longer, { onSuccess: showFindings });
  };
  const Icon = longer ? Hourglass : Lightbulb;
  const note = explanation?.message ?? 'Find a small failing input and the likely cause.';
  return (
    <div ref={panel} className="explanation stack" tabIndex={-1} aria-live="polite">
      {explanation && <Findings explanation={explanation} {...props} />}
      {(!explanation || explanation.outOfTime) && (
        <div className="row">
          <button
            type="button"
            className={longer ? 'button' : 'button primary'}
            aria-disabled={isPending}
            onClick={request}
          >
            {isPending ? <Spinner /> : <Icon />} {longer ? 'Look longer' : 'Explain'}
          </button>
          <span className="muted">{isPending ? 'Experimenting with your program…' : note}</span>
        </div>
      )}
      {error && <Notice tone="bad">{error.message}</Notice>}
    </div>
  );
}
