import { useState } from 'react';
import { Link } from 'react-router';
import type { Verdict } from '../../server/api-types.ts';
import { RejudgeButton } from '../submissions/rejudges/rejudge-button.tsx';
import { SubmissionList } from '../submissions/submission-list.tsx';
import { VERDICT_OPTIONS } from '../submissions/verdict.tsx';
import { Filter } from '../ui/filter.tsx';
import { CheckField } from '../ui/form.tsx';
import { SearchBox } from '../ui/search-box.tsx';
import { useSearchParam } from '../ui/use-search-param.ts';
import { useContest, useHeldProblems, useParticipants } from './queries.ts';

export function ContestSubmissionsPage() {
  const { id, isStaff, canManage, problems } = useContest();
  const [problem] = useSearchParam('problem');
  const [verdict] = useSearchParam('verdict');
  const [username] = useSearchParam('username');
  const [student] = useSearchParam('student');
  const people = useParticipants(id, isStaff).data?.flatMap(({ members, realNames }) =>
    members.map(
      (member, index) =>
        [member, realNames.length === members.length ? `${realNames[index]} (${member})` : member] as const,
    ),
  );
  const held = useHeldProblems(id, isStaff).data ?? [];
  const hasNewerVersion = held.some((each) => each.hasNewerVersion && (!problem || each.slug === problem));
  const [usesNewer, setUsesNewer] = useState(false);
  const scope = {
    contest: id,
    problem: problem || undefined,
    username: username || undefined,
    verdict: (verdict || undefined) as Verdict | undefined,
  };
  return (
    <>
      <div className="row">
        <Filter
          name="problem"
          label="Problem"
          any="Any problem"
          options={problems.map(({ slug, label, title }) => [slug, `${label}. ${title}`])}
        />
        <Filter name="verdict" label="Verdict" any="Any verdict" options={VERDICT_OPTIONS} />
        {isStaff && (
          <Filter
            name="username"
            label="User"
            any="Any user"
            options={[...new Map(people)].sort(([, one], [, other]) => one.localeCompare(other))}
          />
        )}
        {isStaff && <SearchBox name="student" label="Search by name" placeholder="Search by name" />}
        {isStaff && (
          <div className="row push">
            <Link className="button" to={`/contests/${id}/similarity`}>
              Similarity
            </Link>
            <a className="button" href={`/api/contests/${id}/sources.zip`} download>
              All sources
            </a>
            {hasNewerVersion && canManage && (
              <CheckField
                label="Against the newer version"
                name="newer"
                checked={usesNewer}
                onChange={({ target }) => setUsesNewer(target.checked)}
              />
            )}
            {canManage && !student && (
              <RejudgeButton label="Rejudge these" scope={{ ...scope, keepVersion: !usesNewer }} />
            )}
          </div>
        )}
      </div>
      <div className="card">
        <SubmissionList
          overseen={isStaff}
          filter={{ ...scope, student: student || undefined }}
          linkTo={(submissionId) => `/submissions/${submissionId}`}
        />
      </div>
    </>
  );
}
