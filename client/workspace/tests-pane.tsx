import { FlaskConical, Footprints, Plus, Trash2 } from 'lucide-react';
import { useId } from 'react';
import type { RunCase } from '../../server/api-types.ts';
import { SaveWarning } from '../drafts/save-status.tsx';
import { MAX_CUSTOM_TESTS } from '../drafts/use-drafts.ts';
import type { Output } from '../problems/drawings/calls-table.tsx';
import { Drawings } from '../problems/drawings/drawings.tsx';
import { inputTitle } from '../problems/statement.tsx';
import { CompilerMessage } from '../submissions/compiler-message.tsx';
import { Slips } from '../submissions/slips.tsx';
import { VerdictIcon, VerdictLabel } from '../submissions/verdict.tsx';
import { DataBlock } from '../ui/data-block.tsx';
import { formatKilobytes, formatMilliseconds } from '../ui/format.ts';
import { Dialogue, OutputDifference } from '../ui/output-difference.tsx';
import { Empty, Notice } from '../ui/states.tsx';
import { Tabs } from '../ui/tabs.tsx';
import type { Workspace } from './use-workspace.ts';

interface Case {
  name: string;
  /** An interactive problem's sample keeps its input secret. */
  input: string | undefined;
  /** A sample's own answer. */
  expected?: string | undefined;
  customIndex?: number;
  result: RunCase | undefined;
}

function listCases({ problem, customTests, running }: Workspace): Case[] {
  const samples = Array.from({ length: problem.sampleTestCount }, (_, index) =>
    problem.isInteractive ? undefined : problem.samples[index],
  );
  const results = running.data?.cases ?? [];
  // A result goes with the input that was run, so it disappears when that input is edited.
  const resultFor = (input: string) => {
    const index = running.variables?.inputs.indexOf(input) ?? -1;
    return index < 0 ? undefined : results[samples.length + index];
  };
  return [
    ...samples.map((sample, index) => ({
      name: `Sample ${index + 1}`,
      input: sample?.input,
      expected: sample?.output,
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
  if (result.transcript) return <Dialogue turns={result.transcript} />;
  if (result.expected === undefined) return <DataBlock title="Your output" text={result.stdout} />;
  return (
    <OutputDifference expected={result.expected} actual={result.stdout} differs={result.verdict === 'WA'} />
  );
}

function listOutputs({ result, expected = result?.expected }: Case): Output[] {
  const given = expected === undefined ? [] : [{ title: 'Expected', text: expected }];
  if (!result) return given;
  return [...given, { title: 'Your output', text: result.stdout, isWrong: result.verdict === 'WA' }];
}

function CaseView({ workspace, shown }: { workspace: Workspace; shown: Case }) {
  const { name, input, customIndex, result } = shown;
  const { signature } = workspace.problem;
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
      {result && <Slips slips={result.slips} />}
      {result?.inputFault && (
        <Notice tone="warn">
          This input breaks the problem's rules, so it has no expected output. {result.inputFault}
        </Notice>
      )}
      <div className="columns">
        {customIndex !== undefined && <CustomInput workspace={workspace} index={customIndex} />}
        {customIndex === undefined && input !== undefined && (
          <DataBlock title={inputTitle(signature)} text={input} />
        )}
        {input === undefined && !result && (
          <p className="muted">Run your program to see its dialogue with the judge.</p>
        )}
        <Outputs {...shown} />
      </div>
      {result?.stderr && <DataBlock title="Debug output" text={result.stderr} />}
      {signature && input !== undefined && (
        <Drawings signature={signature} input={input} outputs={listOutputs(shown)} />
      )}
    </div>
  );
}

function ReplayButton({ workspace, shown }: { workspace: Workspace; shown: Case }) {
  const { problem, draft, caseIndex, replay } = workspace;
  const { language, source } = draft;
  const { name, input = '', customIndex, result } = shown;
  if (!problem.replayLanguages.includes(language)) return null;
  const wanted = {
    ...{ language, source, inputName: name.toLowerCase() },
    input: customIndex === undefined ? caseIndex + 1 : input,
    // Only a wrong answer has a place where it goes wrong.
    expected: result?.verdict === 'WA' ? result.expected : undefined,
  };
  return (
    <button
      type="button"
      className="button compact push"
      title="Step through your program on this test"
      onClick={() => replay(wanted)}
    >
      <Footprints /> Replay
    </button>
  );
}

export function TestsPane({ workspace }: { workspace: Workspace }) {
  const { customTests, isSignedIn, running, caseIndex, selectCase, addCustomTest } = workspace;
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
      <SaveWarning whereSaved={customTests.whereSaved} isSignedIn={isSignedIn} what="tests" />
      {customTests.inputs.length > MAX_CUSTOM_TESTS && (
        <Notice>Only your last {MAX_CUSTOM_TESTS} tests are run. Remove those that you do not need.</Notice>
      )}
      {running.data?.compileError && (
        <>
          <VerdictLabel verdict="CE" />
          <Slips slips={running.data.compileError.slips} />
          <CompilerMessage message={running.data.compileError.message} />
        </>
      )}
      <div className="row">
        {tabs.length > 0 && (
          <Tabs look="pills" label="Test cases" tabs={tabs} selected={caseIndex} onSelect={selectCase} />
        )}
        {customTests.inputs.length < MAX_CUSTOM_TESTS && (
          <button
            type="button"
            className="button quiet compact"
            onClick={() => addCustomTest(cases[0]?.input ?? '')}
          >
            <Plus /> Add a test
          </button>
        )}
        {shown && <ReplayButton workspace={workspace} shown={shown} />}
      </div>
      {shown ? (
        <CaseView workspace={workspace} shown={shown} />
      ) : (
        <Empty icon={FlaskConical} title="This problem has no samples">
          Add a test of your own to run your program.
        </Empty>
      )}
    </div>
  );
}
