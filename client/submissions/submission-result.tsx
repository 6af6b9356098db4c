import { sayWhyWithheld } from '../problems/withheld.ts';
import { Notice } from '../ui/states.tsx';
import './submissions.css';
import type { ReactNode } from 'react';
import type { SubmissionDetail, TestResultView } from '../../server/api-types.ts';
import { formatKilobytes, formatMilliseconds } from '../ui/format.ts';
import { type Column, Table } from '../ui/table.tsx';
import { CompilerMessage } from './compiler-message.tsx';
import { type ExplainActions, ExplainPanel } from './explain/explain-panel.tsx';
import { Slips } from './slips.tsx';
import { TimeComparisonChart } from './time-comparison.tsx';
import { SubmissionStatus, VERDICTS, VerdictLabel } from './verdict.tsx';

/** More squares than this would fill the panel. */
const MAX_SQUARES = 300;

const TEST_COLUMNS: Column<TestResultView>[] = [
  {
    title: 'Test',
    cell: ({ name, group }) =>
      group && group !== 'secret' && !name.includes('/') ? `${name} (${group})` : name,
  },
  { title: 'Verdict', cell: ({ verdict }) => <VerdictLabel verdict={verdict} /> },
  { title: 'Time', className: 'number', cell: ({ timeMs }) => formatMilliseconds(timeMs) },
  { title: 'Memory', className: 'number', cell: ({ memoryKb }) => formatKilobytes(memoryKb) },
];

const SUBTASK_COLUMNS: Column<SubmissionDetail['subtasks'][number]>[] = [
  { title: 'Subtask', cell: ({ name }) => name },
  {
    title: 'Verdict',
    cell: ({ verdict }) =>
      verdict ? <VerdictLabel verdict={verdict} /> : <span className="muted">Skipped</span>,
  },
  { title: 'Points', className: 'number', cell: ({ score, maxScore }) => `${score} of ${maxScore}` },
];

function TestSquare({ test }: { test: TestResultView | undefined }) {
  if (!test) return <span className="test-square" />;
  const { name, icon: Icon, tone } = VERDICTS[test.verdict];
  return (
    <span
      className={`test-square ${tone}`}
      title={`${test.name}: ${name}, ${formatMilliseconds(test.timeMs)}`}
    >
      <Icon />
    </span>
  );
}

function describeProgress({
  status,
  queuePosition,
  tests,
  testCount,
  verdict,
  timeMs,
  memoryKb,
}: SubmissionDetail): string {
  if (status === 'queued')
    return queuePosition && queuePosition > 1 ? `Number ${queuePosition} in the queue` : 'Next in the queue';
  if (verdict === 'CE' || verdict === 'JE') return '';
  const passed = `${tests.filter((test) => test.verdict === 'AC').length} of ${testCount} tests passed`;
  return status === 'done'
    ? `${passed} · ${formatMilliseconds(timeMs)} · ${formatKilobytes(memoryKb)}`
    : passed;
}

interface Props extends ExplainActions {
  submission: SubmissionDetail;
  actions?: ReactNode;
  /** What follows from the verdict, shown right below it. */
  children?: ReactNode;
}

export function SubmissionResult({ submission, actions, children, ...explainActions }: Props) {
  const { id, verdict, message, tests, testCount, canExplain, subtasks, score, maxScore } = submission;
  const { notCounted, explainWithheld, explanation, slips } = submission;
  const failed = tests.find((test) => test.verdict !== 'AC');
  // With subtasks, the tests that are skipped are not the last ones.
  const squareCount = verdict === 'CE' || subtasks.length > 0 ? tests.length : testCount;
  const positions = [...Array(Math.min(squareCount, MAX_SQUARES)).keys()];
  // An explanation says more, and so goes before it.
  const failure = verdict !== 'CE' && message && (
    <p className="verdict-message">
      {failed && <strong>{failed.name}. </strong>}
      {message}
    </p>
  );
  return (
    <div className="stack submission-result">
      <div className="row">
        <h2 className="verdict-heading" aria-live="polite">
          <SubmissionStatus submission={submission} />
        </h2>
        {subtasks.length > 0 && (
          <strong>
            {score} of {maxScore} points
          </strong>
        )}
        <span className="muted">{describeProgress(submission)}</span>
        {actions && <div className="row push">{actions}</div>}
      </div>
      {notCounted && <Notice tone="warn">This submission does not count. {notCounted}.</Notice>}
      {verdict === 'CE' && <Slips slips={slips} />}
      {verdict === 'CE' && <CompilerMessage message={message} />}
      {!explanation && failure}
      {verdict !== 'CE' && <Slips slips={slips} />}
      {children}
      {canExplain && <ExplainPanel key={id} submission={submission} {...explainActions} />}
      {explanation && failure}
      {positions.length > 0 && (
        <div className="test-squares" aria-hidden>
          {positions.map((position) => (
            <TestSquare key={position} test={tests[position]} />
          ))}
        </div>
      )}
      {subtasks.length > 1 && (
        <Table label="Subtasks" rows={subtasks} columns={SUBTASK_COLUMNS} keyOf={({ name }) => name} />
      )}
      {explainWithheld && (
        <p className="small muted">Explain is withheld. {sayWhyWithheld(explainWithheld)}</p>
      )}
      {verdict === 'AC' && <TimeComparisonChart submissionId={id} />}
      {verdict && tests.length > 0 && (
        <details className="test-details">
          <summary>Time and memory for each test</summary>
          <Table label="Tests" rows={tests} columns={TEST_COLUMNS} keyOf={({ name }) => name} />
        </details>
      )}
    </div>
  );
}
