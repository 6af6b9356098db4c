import { MemoryStick, SquarePen, Timer } from 'lucide-react';
import { memo } from 'react';
import { Link } from 'react-router';
import type { ProblemDetail, Signature } from '../../server/api-types.ts';
import { DataBlock } from '../ui/data-block.tsx';
import { Prose } from '../ui/prose.tsx';
import { Drawings } from './drawings/drawings.tsx';
import { Hints } from './hints.tsx';
import { DifficultyMark, StatusMark } from './marks.tsx';
import { Attachments, PdfStatement, SampleArchive, Subtasks, sampleFile } from './statement-extras.tsx';
import { LanguagePicker } from './statement-language.tsx';
import { Topics } from './topics.tsx';

const LIST = new Intl.ListFormat('en-GB');

function describeTimeLimit({ timeLimitMs, languages }: ProblemDetail): string {
  const byLimit = Map.groupBy(languages, (language) => language.timeLimitMs);
  byLimit.delete(timeLimitMs);
  const exceptions = [...byLimit]
    .sort(([one], [other]) => one - other)
    .map(([ms, sharing]) => `${ms / 1000} s in ${LIST.format(sharing.map(({ name }) => name))}`);
  return [`${timeLimitMs / 1000} s`, ...exceptions].join(', ');
}

/** A function's input has one line for each argument, and a class's has two lines for all its calls. */
export function inputTitle(signature: Signature | null): string {
  if (!signature) return 'Input';
  if (signature.methods) return 'Calls (names, then arguments)';
  return `Arguments (${signature.parameters.map(({ name }) => name).join(', ')})`;
}

function outputTitle(signature: Signature | null): string {
  if (!signature) return 'Output';
  if (signature.methods) return 'Results';
  const changed = signature.returns === 'void' && signature.parameters[0];
  return changed ? `${changed.name} after the call` : 'Result';
}

function Sample({ problem, index }: { problem: ProblemDetail; index: number }) {
  const { input = '', output = '' } = problem.samples[index] ?? {};
  const { signature } = problem;
  const title = outputTitle(signature);
  return (
    <section className="sample">
      <h2>{problem.samples.length > 1 ? `Sample ${index + 1}` : 'Sample'}</h2>
      <div className="columns">
        <DataBlock
          title={problem.isInteractive ? 'The judge says' : inputTitle(signature)}
          text={input}
          file={sampleFile(problem, `${index + 1}.in`)}
        />
        <DataBlock
          title={problem.isInteractive ? 'Your program says' : title}
          text={output}
          file={sampleFile(problem, `${index + 1}.ans`)}
        />
      </div>
      {signature && <Drawings signature={signature} input={input} outputs={[{ title, text: output }]} />}
    </section>
  );
}

function Origin({ name, url }: NonNullable<ProblemDetail['origin']>) {
  const link = (
    <a href={url} target="_blank" rel="noreferrer">
      {name}
    </a>
  );
  return <p className="small muted">Origin: {url ? link : name}</p>;
}

export const Statement = memo(({ problem }: { problem: ProblemDetail }) => {
  const blocks = problem.statement.map((block, position) => ({ ...block, position }));
  const lang = problem.statementLanguage ?? undefined;
  return (
    <article className="statement stack">
      <header className="stack">
        <div className="row">
          <h1 lang={lang}>{problem.title}</h1>
          {problem.status !== 'untried' && <StatusMark status={problem.status} />}
          {problem.canManage && (
            <Link className="button compact push" to={`/manage/problems/${problem.slug}`}>
              <SquarePen /> Edit
            </Link>
          )}
        </div>
        <div className="row small">
          <DifficultyMark difficulty={problem.difficulty} />
          <span className="label muted" title="Memory for each test">
            <MemoryStick /> {problem.memoryLimitMb} MB
          </span>
          <Topics tags={problem.tags} />
          <LanguagePicker shown={problem.statementLanguage} languages={problem.statementLanguages} />
        </div>
        <span className="label small muted" title="CPU time for each test">
          <Timer /> {describeTimeLimit(problem)}
        </span>
      </header>
      {problem.pdf && <PdfStatement url={problem.pdf} />}
      {blocks.map((block) =>
        'html' in block ? (
          <Prose key={block.position} html={block.html} lang={lang} />
        ) : (
          <Sample key={block.position} problem={problem} index={block.sample} />
        ),
      )}
      <SampleArchive problem={problem} />
      <Subtasks subtasks={problem.subtasks} />
      <Attachments attachments={problem.attachments} />
      {problem.allowEngine && (
        <p className="muted">
          Your solution may import <code>powjudge/engine</code>.
        </p>
      )}
      {problem.hasHints && <Hints key={problem.slug} problem={problem} />}
      {problem.origin && <Origin {...problem.origin} />}
    </article>
  );
});
