import './explain.css';
import { FlaskConical, Hourglass, Lightbulb } from 'lucide-react';
import { useRef } from 'react';
import type { ExplanationView, SubmissionDetail } from '../../../server/api-types.ts';
import { DataBlock } from '../../ui/data-block.tsx';
import { OutputDifference } from '../../ui/output-difference.tsx';
import { Notice, Spinner } from '../../ui/states.tsx';
import { GrowthChart } from './growth-chart.tsx';
import { useExplain, useExplanation } from './queries.ts';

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
  'hot-line': 'The time goes',
  slip: 'A slip',
};

interface Props {
  submission: SubmissionDetail;
  onUseInput(input: string): void;
}

function FailingInput({ found, onUseInput }: { found: Counterexample } & Pick<Props, 'onUseInput'>) {
  const isTooSlow = found.verdict === 'TLE';
  return (
    <section className="finding">
      <div className="row">
        <h3>{isTooSlow ? 'An input on which it is too slow' : 'The smallest failing input found'}</h3>
        {found.whole && (
          <button type="button" className="button compact push" onClick={() => onUseInput(found.input)}>
            <FlaskConical /> Use as a custom test
          </button>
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
      <h3>
        {HINT_TITLES[hint.kind]}
        {hint.line !== null && ` on line ${hint.line}`}
      </h3>
      {code && <code className="guilty-code">{code.slice(0, 200)}</code>}
      <p>{hint.message}</p>
      {hint.advice && <p className="muted">{hint.advice}</p>}
      {hint.kind === 'growth' && growth && <GrowthChart growth={growth} />}
    </section>
  );
}

function Findings({ explanation, submission, onUseInput }: Props & { explanation: ExplanationView }) {
  const { verdict, message, outOfTime, counterexample, hints, growth } = explanation;
  const failingInput = counterexample && <FailingInput found={counterexample} onUseInput={onUseInput} />;
  return (
    <>
      {message && !outOfTime && <Notice>{message}</Notice>}
      {verdict !== 'TLE' && failingInput}
      {hints.map((hint) => (
        <HintCard key={hint.kind} hint={hint} source={submission.source} growth={growth} />
      ))}
      {verdict === 'TLE' && failingInput}
    </>
  );
}

export function ExplainPanel({ submission, onUseInput }: Props) {
  const explanation = useExplanation(submission.id);
  const { mutate, error, isPending } = useExplain(submission.id);
  const panel = useRef<HTMLDivElement>(null);
  // The button may be gone now. Focus goes to what it found, which also scrolls that into view.
  const showFindings = () =>
    requestAnimationFrame(() => {
      panel.current?.scrollIntoView({ block: 'nearest' });
      if (document.activeElement === document.body) panel.current?.focus({ preventScroll: true });
    });
  const longer = explanation !== undefined;
  const request = () => {
    if (!isPending) mutate(longer, { onSuccess: showFindings });
  };
  const Icon = longer ? Hourglass : Lightbulb;
  const note = explanation?.message ?? 'Find a small failing input and the likely cause.';
  return (
    <div ref={panel} className="explanation stack" tabIndex={-1} aria-live="polite">
      {explanation && <Findings explanation={explanation} submission={submission} onUseInput={onUseInput} />}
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
