import { Lock, Users } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'react-router';
import type { ProblemDetail, SharedSolution } from '../../../server/api-types.ts';
import { useLanguageLookup } from '../../api/languages.ts';
import { sayWhyWithheld } from '../../problems/withheld.ts';
import { CodeListing } from '../../ui/code-listing.tsx';
import { CopyButton } from '../../ui/copy-button.tsx';
import { ConfirmButton } from '../../ui/dialog.tsx';
import { OptionList } from '../../ui/form.tsx';
import { formatKilobytes, formatMilliseconds } from '../../ui/format.ts';
import { MoreButton } from '../../ui/more-button.tsx';
import { Empty, Loaded, Notice } from '../../ui/states.tsx';
import { useSetShared, useSharedSolutions, useTakeDown } from './queries.ts';

function Solution({ solution, canManage }: { solution: SharedSolution; canManage: boolean }) {
  const { id, username, isOwn, language, timeMs, memoryKb, source } = solution;
  const languageName = useLanguageLookup()(language).name;
  const [setShared, takeDown] = [useSetShared(id), useTakeDown(id)];
  const error = setShared.error ?? takeDown.error;
  const author = username ?? 'An unlisted solver';
  return (
    <section className="stack shared-solution">
      <div className="row">
        <h2>
          {username ? (
            <Link className="plain-link" to={`/users/${encodeURIComponent(username)}`}>
              {username}
            </Link>
          ) : (
            author
          )}
        </h2>
        <span className="small muted">
          {languageName} · {formatMilliseconds(timeMs)} · {formatKilobytes(memoryKb)}
        </span>
        <div className="row push">
          {isOwn && (
            <button type="button" className="button quiet compact" onClick={() => setShared.mutate(false)}>
              Stop sharing
            </button>
          )}
          {canManage && !isOwn && (
            <ConfirmButton
              className="button quiet compact danger"
              action="Take down"
              question="Take this solution down?"
              consequence="Its author keeps the submission, but cannot share it again."
              onConfirm={takeDown.mutate}
            />
          )}
          <CopyButton text={source} what="the code" />
        </div>
      </div>
      {error && <Notice tone="bad">{error.message}</Notice>}
      <CodeListing source={source} language={language} label={`Solution by ${author}`} />
    </section>
  );
}

function SolutionList({ problem: { slug, canManage } }: { problem: ProblemDetail }) {
  const [language, setLanguage] = useState('');
  const languageOf = useLanguageLookup();
  const solutions = useSharedSolutions(slug, language);
  return (
    <Loaded query={solutions}>
      {({ items, languages, withheld }) => {
        if (withheld) {
          return (
            <Empty icon={Lock} title="Shared solutions are withheld">
              {sayWhyWithheld(withheld)}
            </Empty>
          );
        }
        if (languages.length === 0) {
          return (
            <Empty icon={Users} title="There are no shared solutions to show">
              To share yours, open an accepted submission under History.
            </Empty>
          );
        }
        // The chosen one stays, even when its last solution has just gone.
        const choices = [...new Set([...languages, language])].filter(Boolean);
        return (
          <article className="statement stack">
            <div className="row">
              <h1>Shared solutions</h1>
              <select
                className="input push"
                aria-label="Solutions in"
                value={language}
                onChange={({ target }) => setLanguage(target.value)}
              >
                <option value="">Any language</option>
                <OptionList options={choices.map((id) => [id, languageOf(id).name])} />
              </select>
            </div>
            {items.map((solution) => (
              <Solution key={solution.id} solution={solution} canManage={canManage} />
            ))}
            <MoreButton pages={solutions} />
          </article>
        );
      }}
    </Loaded>
  );
}

export function SolutionsPane({ problem }: { problem: ProblemDetail }) {
  if (problem.status === 'solved' || problem.canManage) return <SolutionList problem={problem} />;
  return (
    <Empty icon={Lock} title="Solve it first">
      Then you can read the solutions that others have shared.
    </Empty>
  );
}
