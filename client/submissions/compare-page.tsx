import './submissions.css';
import { Link } from 'react-router';
import type { SubmissionDetail } from '../../server/api-types.ts';
import { formatInstant } from '../ui/format.ts';
import { Page } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { useSearchParam } from '../ui/use-search-param.ts';
import { useSubmission } from './queries.ts';
import { SourceDifference } from './source-difference.tsx';
import { SubmissionStatus } from './verdict.tsx';

function Side({ word, submission }: { word: string; submission: SubmissionDetail }) {
  return (
    <div>
      <div className="row">
        <Link className="plain-link" to={`/submissions/${submission.id}`}>
          {word} submission {submission.id}
        </Link>
        <SubmissionStatus submission={submission} />
      </div>
      <p className="small muted">
        {submission.problemTitle} · {formatInstant(submission.createdAt)}
      </p>
    </div>
  );
}

export function ComparePage() {
  const first = useSubmission(Number(useSearchParam('from')[0]));
  const second = useSubmission(Number(useSearchParam('to')[0]));
  return (
    <Page title="Compare submissions">
      <div className="card padded stack">
        <Loaded query={first}>
          {(from) => (
            <Loaded query={second}>
              {(to) => (
                <>
                  <div className="columns">
                    <Side word="From" submission={from} />
                    <Side word="To" submission={to} />
                  </div>
                  <SourceDifference from={from.source} to={to.source} />
                </>
              )}
            </Loaded>
          )}
        </Loaded>
      </div>
    </Page>
  );
}
