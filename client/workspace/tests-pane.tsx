import { FlaskConical, Plus, Trash2 } from 'lucide-react';
import { useId } from 'react';
import type { RunCase } from '../../server/api-types.ts';
import { inputTitle } from '../problems/statement.tsx';
import { VerdictIcon, VerdictLabel } from '../submissions/verdict.tsx';
import { DataBlock } from '../ui/data-block.tsx';
import { formatKilobytes, formatMilliseconds } from '../ui/format.ts';
import { OutputDifference } from '../ui/output-difference.tsx';
import { Empty, Notice } from '../ui/states.tsx';
import { Tabs } from '../ui/tabs.tsx';
import { MAX_CUSTOM_TESTS } from './use-saved-work.ts';
import type { Workspace } from './use-workspace.ts';

interface Case {
  name: string;
  input: string;
  /** A sample's own answer. */
  expected?: string;
  customIndex?: number;
  result: RunCase | undefined;
}

function listCases({ problem: { samples }, customTests, running }: Workspace): Case[] {
  const results = running.data?.cases ?? [];
  // A result goes with the input that was run, so it disappears when that input is edited.
  const resultFor = (input: string) => {
    const index = running.variables?.inputs.indexOf(input) ?? -1;
    return index < 0 ? undefined : results[samples.length + index];
  };
  return [
    ...samples.map(({ input, output }, index) => ({
      name: `Sample ${index + 1}`,
      input,
      expected: output,
      result: results[index],
    })),
    ...customTests.inputs.map((input, index) => ({
      name: `Custom ${index + 1}`,
      input,
      customIndex: index,
      result: resultFor(input),
    })),
  ];
}

function CustomInput({
  workspace: { problem, customTests },
  index,
}: {
  workspace: Workspace;
  index: number;
}) {
  const id = useId();
  return (
    <figure className="data-block">
      <figcaption>
        <label htmlFor={id}>{inputTitle(problem.signature)}</label>
        <button
          type="button"
          className="button quiet compact icon"
          aria-label="Remove this test"
          title="Remove this test"
          onClick={() => customTests.remove(index)}
        >
          <Trash2 />
        </button>
      </figcaption>
      <textarea
        id={id}
        className="input code"
        rows={4}
        wrap="off"
        spellCheck={false}
        value={customTests.inputs[index]}
        onChange={(event) => customTests.change(index, event.target.value)}
      />
    </figure>
  );
}

function Outputs({ result, expected }: Pick<Case, 'result' | 'expected'>) {
  if (!result) return expected !== undefined && <DataBlock title="Expected" text={expected} />;
  if (result.expected === undefined) return <DataBlock title="Your output" text={result.stdout} />;
  return (
    <OutputDifference expected={result.expected} actual={result.stdout} differs={result.verdict === 'WA'} />
  );
}

function CaseView({ workspace, shown }: { workspace: Workspace; shown: Case }) {
  const { name, input, customIndex, result } = shown;
  return (
    <div className="stack" role="tabpanel" aria-label={name}>
      {result && (
        <div className="row" role="status">
          <VerdictLabel verdict={result.verdict} />
          <span className="muted">
            {formatMilliseconds(result.timeMs)} · {formatKilobytes(result.memoryKb)}
          </span>
          {result.message && <span className="verdict-message">{result.message}</span>}
        </div>
      )}
      {result?.inputFault && (
        <Notice tone="warn">
          This input breaks the problem's rules, so it has no expected output. {result.inputFault}
        </Notice>
      )}
      <div className="columns">
        {customIndex === undefined ? (
          <DataBlock title={inputTitle(workspace.problem.signature)} text={input} />
        ) : (
          <CustomInput workspace={workspace} index={customIndex} />
        )}
        <Outputs {...shown} />
      </div>
      {result?.stderr && <DataBlock title="Debug output" text={result.stderr} />}
    </div>
  );
}

export function TestsPane({ workspace }: { workspace: Workspace }) {
  const { problem, customTests, running, caseIndex, selectCase, addCustomTest } = workspace;
  const cases = listCases(workspace);
  const shown = cases[caseIndex];
  const tabs = cases.map(({ name, result }, id) => ({
    id,
    content: (
      <>
        {result && <VerdictIcon verdict={result.verdict} />}
        {name}
      </>
    ),
  }));
  return (
    <div className="stack">
      {running.error && <Notice tone="bad">{running.error.message}</Notice>}
      {running.data?.compileError && (
        <Notice tone="bad">Compile error. {running.data.compileError.message}</Notice>
      )}
      <div className="row">
        {tabs.length > 0 && (
          <Tabs look="pills" label="Test cases" tabs={tabs} selected={caseIndex} onSelect={selectCase} />
        )}
        {customTests.inputs.length < MAX_CUSTOM_TESTS && (
          <button
            type="button"
            className="button quiet compact"
            onClick={() => addCustomTest(problem.samples[0]?.input ?? '')}
          >
            <Plus /> Add a test
          </button>
        )}
      </div>
      {shown ? (
        <CaseView workspace={workspace} shown={shown} />
      ) : (
        <Empty icon={FlaskConical} title="This problem has no samples" />
      )}
    </div>
  );
}
