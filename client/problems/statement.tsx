import { MemoryStick, SquarePen, Timer } from 'lucide-react';
import { memo } from 'react';
import { Link } from 'react-router';
import type { ProblemDetail, Signature } from '../../server/api-types.ts';
import { withQuery } from '../api/request.ts';
import { DataBlock } from '../ui/data-block.tsx';
import { Prose } from '../ui/prose.tsx';
import { DifficultyMark, StatusMark } from './marks.tsx';
import { Attachments, PdfStatement, Subtasks } from './statement-extras.tsx';

function describeTimeLimit({ timeLimitMs, languages }: ProblemDetail): string {
  const exceptions = languages
    .filter((language) => language.timeLimitMs !== timeLimitMs)
    .map((language) => `${language.timeLimitMs / 1000} s in ${language.name}`);
  return [`${timeLimitMs / 1000} s`, ...exceptions].join(', ');
}

/** A function problem's input has one line for each argument. */
export function inputTitle(signature: Signature | null): string {
  return signature ? `Arguments (${signature.parameters.map(({ name }) => name).join(', ')})` : 'Input';
}

function Sample({ problem, index }: { problem: ProblemDetail; index: number }) {
  const { input = '', output = '' } = problem.samples[index] ?? {};
  const outputTitle = problem.signature ? 'Result' : 'Output';
  return (
    <section>
      <h2>{problem.samples.length > 1 ? `Sample ${index + 1}` : 'Sample'}</h2>
      <div className="columns">
        <DataBlock
          title={problem.isInteractive ? 'The judge says' : inputTitle(problem.signature)}
          text={input}
        />
        <DataBlock title={problem.isInteractive ? 'Your program says' : outputTitle} text={output} />
      </div>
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
  return (
    <article className="statement stack">
      <header className="stack">
        <div className="row">
          <h1>{problem.title}</h1>
          {problem.status !== 'untried' && <StatusMark status={problem.status} />}
          {problem.canManage && (
            <Link className="button compact push" to={`/manage/problems/${problem.slug}`}>
              <SquarePen /> Edit
            </Link>
          )}
        </div>
        <div className="row small">
          <DifficultyMark difficulty={problem.difficulty} />
          <span className="label muted" title="CPU time for each test">
            <Timer /> {describeTimeLimit(problem)}
          </span>
          <span className="label muted" title="Memory for each test">
            <MemoryStick /> {problem.memoryLimitMb} MB
          </span>
          {problem.tags.map((tag) => (
            <Link key={tag} className="tag" to={withQuery('/problems', { tag })}>
              {tag}
            </Link>
          ))}
        </div>
      </header>
      {problem.pdf && <PdfStatement url={problem.pdf} />}
      {blocks.map((block) =>
        'html' in block ? (
          <Prose key={block.position} html={block.html} />
        ) : (
          <Sample key={block.position} problem={problem} index={block.sample} />
        ),
      )}
      <Subtasks subtasks={problem.subtasks} />
      <Attachments attachments={problem.attachments} />
      {problem.allowEngine && (
        <p className="muted">
          Your solution may import <code>powjudge/engine</code>.
        </p>
      )}
      {problem.origin && <Origin {...problem.origin} />}
    </article>
  );
});
