import { SquarePen } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import type { SubmissionDetail } from '../../server/api-types.ts';
import { useSession } from '../accounts/session.ts';
import { useLanguageLookup } from '../api/languages.ts';
import { useCustomTests, useFetchedDrafts } from '../drafts/use-drafts.ts';
import { CodeListing } from '../ui/code-listing.tsx';
import { CopyButton } from '../ui/copy-button.tsx';
import { formatInstant } from '../ui/format.ts';
import { Page } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { useSubmissionMarks } from './explain/queries.ts';
import { CommentedCode } from './feedback/commented-code.tsx';
import { useThread } from './feedback/queries.ts';
import { problemPath, useSubmission } from './queries.ts';
import { JudgementHistory } from './rejudges/judgement-history.tsx';
import { ShareControl } from './sharing/share-control.tsx';
import { SubmissionResult } from './submission-result.tsx';
import { TestViewer } from './test-viewer.tsx';

const workspacePath = ({ problem, contest, id }: SubmissionDetail) =>
  `${problemPath(problem, contest)}?submission=${id}`;

function Details({ submission }: { submission: SubmissionDetail }) {
  const navigate = useNavigate();
  const userId = useSession().data?.id;
  useFetchedDrafts(userId, submission.problem);
  const customTests = useCustomTests(userId, submission.problem);
  const language = useLanguageLookup()(submission.language);
  const [mark] = useSubmissionMarks(submission);
  const thread = useThread(submission.id).data;
  const tryInWorkspace = (input: string) =>
    navigate(workspacePath(submission), { state: { customTest: customTests.add(input) } });
  return (
    <>
      <section className="card padded">
        <SubmissionResult
          submission={submission}
          onUseInput={tryInWorkspace}
          onReplay={(replay) => navigate(workspacePath(submission), { state: { replay } })}
        >
          <ShareControl submission={submission} />
        </SubmissionResult>
      </section>
      <TestViewer key={submission.id} submission={submission} />
      <section className="card padded stack">
        <div className="row">
          <h2>Code</h2>
          <span className="muted">{language.name}</span>
          <span className="push">
            <CopyButton text={submission.source} what="the code" />
          </span>
        </div>
        {thread && (thread.canComment || thread.items.length > 0) ? (
          <CommentedCode
            key={submission.id}
            submission={submission}
            thread={thread}
            markedLine={mark?.line}
          />
        ) : (
          <CodeListing
            source={submission.source}
            language={submission.language}
            label="Code"
            markedLine={mark?.line}
          />
        )}
      </section>
      {submission.isStaff && (
        <JudgementHistory submissionId={submission.id} canRejudge={submission.canRejudge} />
      )}
    </>
  );
}

function Origin({ problemTitle, name, username, createdAt, studentPage }: SubmissionDetail) {
  const author = name ? `${name} (${username})` : username;
  return (
    <>
      {problemTitle} ·{' '}
      {studentPage ? (
        <Link to={`/classes/${studentPage.classId}/students/${studentPage.userId}`}>{author}</Link>
      ) : (
        author
      )}{' '}
      · {formatInstant(createdAt)}
    </>
  );
}

export function SubmissionPage({ moreActions }: { moreActions(submission: SubmissionDetail): ReactNode }) {
  const { id } = useParams();
  const query = useSubmission(Number(id));
  const { data } = query;
  return (
    <Page
      title={`Submission ${id}`}
      subtitle={data && <Origin {...data} />}
      actions={
        data && (
          <>
            {moreActions(data)}
            <Link className="button" to={workspacePath(data)}>
              <SquarePen /> Open in the workspace
            </Link>
          </>
        )
      }
    >
      <Loaded query={query}>{(submission) => <Details submission={submission} />}</Loaded>
    </Page>
  );
}
