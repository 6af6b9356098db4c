import '../classes.css';
import { useQuery } from '@tanstack/react-query';
import { Hourglass } from 'lucide-react';
import { useState } from 'react';
import { Link, Navigate, useLocation } from 'react-router';
import type { ClassContest, ContestDetail, VisitView } from '../../../server/api-types.ts';
import { useDeparture } from '../../accounts/provider.tsx';
import { CLASSES_KEY, useClassQuery } from '../../api/class-query.ts';
import { api } from '../../api/request.ts';
import { SettingsForm } from '../../contests/form/settings-form.tsx';
import { blankForm } from '../../contests/form/values.ts';
import { formatInstant } from '../../ui/format.ts';
import { Page } from '../../ui/page.tsx';
import { Empty, Loaded, Loading, Notice } from '../../ui/states.tsx';
import { ClassChoices } from './class-choices.tsx';

interface Props {
  ticket: string;
  visit: VisitView;
}

function Targets({ ticket, visit, classId }: Props & { classId: number }) {
  const assignments = useClassQuery<{ items: ClassContest[] }>(`/classes/${classId}/contests`);
  const choice = useDeparture('/lti-visits/target');
  const [isCreating, setCreating] = useState(false);
  const choose = (contestId: number | null) => {
    setCreating(false);
    choice.mutate({ ticket, contestId });
  };
  if (choice.isPending || choice.isSuccess) return <Loading what="Linking" />;
  if (isCreating) {
    return (
      <SettingsForm
        initial={{ ...blankForm('homework', classId), title: visit.link ?? '' }}
        action="Create and link"
        save={(form) => api.post<ContestDetail>('/contests', form)}
        onSaved={choose}
      />
    );
  }
  const target = (contestId: number | null, title: string, note: string) => (
    <li key={contestId} className="row">
      <div>
        <strong>{title}</strong>
        <p className="small muted">{note}</p>
      </div>
      <button
        type="button"
        className="button push"
        aria-label={`Link to ${title}`}
        onClick={() => choose(contestId)}
      >
        Link
      </button>
    </li>
  );
  return (
    <section className="card">
      <div className="row class-toolbar">
        <h2>What should {visit.link ? `“${visit.link}”` : 'the link'} open?</h2>
        <button type="button" className="button primary push" onClick={() => setCreating(true)}>
          New assignment
        </button>
      </div>
      {choice.error && <Notice tone="bad">{choice.error.message}</Notice>}
      <Loaded query={assignments}>
        {({ items }) => (
          <ul className="divided-list">
            {items.map(({ id, title, endsAt }) => target(id, title, `Due ${formatInstant(endsAt)}`))}
            {target(null, 'The whole class', 'Its list of assignments. The link gets no grade.')}
          </ul>
        )}
      </Loaded>
    </section>
  );
}

function Decisions({ ticket, visit }: Props) {
  const { obstacle, choices, destination, course } = visit;
  const found = visit.class;
  const isOver = found?.isArchived && !obstacle;
  if (destination && !isOver) return <Navigate to={destination} replace />;
  if (obstacle) {
    return (
      <div className="card">
        <Empty icon={Hourglass} title={obstacle}>
          {found && <Link to={`/classes/${found.id}`}>Go to the class</Link>}
        </Empty>
      </div>
    );
  }
  const setUp = choices && <ClassChoices key={found?.id} ticket={ticket} course={course} choices={choices} />;
  if (!found || isOver) {
    return (
      <section className="card padded stack">
        <h2>Set up the class</h2>
        {found && (
          <p>
            This course's class, <Link to={destination ?? `/classes/${found.id}`}>{found.name}</Link>, is
            archived. Is this a new term?
          </p>
        )}
        {setUp}
      </section>
    );
  }
  const hasOthers = choices && (choices.isCopy || choices.toCopy.length + choices.toConnect.length > 0);
  return (
    <>
      <Targets ticket={ticket} visit={visit} classId={found.id} />
      {hasOthers && (
        <details className="card padded other-classes" open={choices.isCopy}>
          <summary>Start from one of your other classes instead</summary>
          {setUp}
        </details>
      )}
    </>
  );
}

/** Where a launch from a learning platform stops when it cannot simply open an assignment. */
export function CourseLinkPage() {
  const ticket = useLocation().hash.slice(1);
  const query = useQuery({
    queryKey: [CLASSES_KEY, 'visit', ticket],
    queryFn: () => api.post<VisitView>('/lti-visits/read', { ticket }),
  });
  const { course = 'Course link', platform } = query.data ?? {};
  return (
    <Page title={course} subtitle={platform && `From ${platform}`}>
      <Loaded query={query}>{(visit) => <Decisions ticket={ticket} visit={visit} />}</Loaded>
    </Page>
  );
}
