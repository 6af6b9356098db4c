import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { OpenedTest, Signature, SubmissionDetail } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import { inputTitle } from '../problems/statement.tsx';
import { DataBlock } from '../ui/data-block.tsx';
import { OptionList, type Options } from '../ui/form.tsx';
import { Dialogue, OutputDifference } from '../ui/output-difference.tsx';
import { Loaded, Notice } from '../ui/states.tsx';
import { VERDICTS } from './verdict.tsx';

/** `number` counts from 1. */
function useOpenedTest({ id, verdict }: SubmissionDetail, number: number) {
  return useQuery({
    queryKey: ['opened-test', id, verdict, number],
    queryFn: () => api.get<OpenedTest>(`/submissions/${id}/tests/${number}`),
    enabled: number > 0,
    // Each fetch runs the program.
    staleTime: Number.POSITIVE_INFINITY,
  });
}

interface SidesProps {
  test: OpenedTest;
  isStaff: boolean;
  signature?: Signature | null;
}

function Sides({ test, isStaff, signature = null }: SidesProps) {
  const { input, expected, actual, stderr, transcript, isCut, verdict, verdictNow } = test;
  return (
    <>
      {verdictNow !== verdict && (
        <Notice tone="warn">
          Outputs are not stored, so the program was run again. This time the verdict was{' '}
          {VERDICTS[verdictNow].name}, and not {VERDICTS[verdict].name}. The grade is unchanged.
        </Notice>
      )}
      <div className="columns">
        <DataBlock title={inputTitle(signature)} text={input} />
        {transcript ? (
          <Dialogue turns={transcript} />
        ) : (
          <OutputDifference
            {...{ expected, actual }}
            differs={verdictNow === 'WA'}
            actualTitle={isStaff ? 'Their output' : undefined}
          />
        )}
      </div>
      {stderr && <DataBlock title="Error output" text={stderr} />}
      {isCut && <p className="small muted">Each text is cut after 64 KB.</p>}
    </>
  );
}

/** The first sample that a submission failed. It gives way to the smaller input that Explain finds. */
export function FailedSample({
  submission,
  signature,
}: {
  submission: SubmissionDetail;
  signature: Signature | null;
}) {
  const { tests, openTests, explanation, isStaff } = submission;
  const number = 1 + tests.findIndex(({ sample, verdict }) => sample && verdict !== 'AC' && verdict !== 'JE');
  const isShown = number > 0 && openTests !== 'none' && !explanation?.counterexample;
  const query = useOpenedTest(submission, isShown ? number : 0);
  if (!isShown) return null;
  return (
    <section className="stack" aria-label="The failed sample">
      <Loaded query={query}>{(test) => <Sides test={test} isStaff={isStaff} signature={signature} />}</Loaded>
    </section>
  );
}

/** Opens at the test that gave the verdict. */
export function TestViewer({ submission }: { submission: SubmissionDetail }) {
  const { tests, openTests, verdict, isStaff } = submission;
  const numbered = tests.map((test, index) => ({ ...test, number: index + 1 }));
  const open = numbered.filter(({ sample }) => openTests === 'all' || (openTests === 'samples' && sample));
  const failed = open.find((test) => test.verdict === verdict && verdict !== 'AC');
  const [chosen, choose] = useState<number>();
  const number = chosen ?? failed?.number ?? 0;
  const query = useOpenedTest(submission, number);
  const isWorthShowing = isStaff || openTests === 'all' || failed !== undefined;
  if (open.length === 0 || !isWorthShowing) return null;
  const options: Options = open.map((test) => [
    String(test.number),
    `${test.name}: ${VERDICTS[test.verdict].name}`,
  ]);
  return (
    <section className="card padded stack">
      <div className="row">
        <h2>What happened</h2>
        <select
          className="input"
          aria-label="Test to open"
          value={number}
          onChange={({ target }) => choose(Number(target.value))}
        >
          <OptionList options={failed ? options : [['0', 'Choose a test'], ...options]} />
        </select>
        {isStaff && openTests !== 'all' && (
          <span className="small muted">
            Its hidden tests open once one of your instructors is among its authors.
          </span>
        )}
      </div>
      {number > 0 && <Loaded query={query}>{(test) => <Sides test={test} isStaff={isStaff} />}</Loaded>}
    </section>
  );
}
