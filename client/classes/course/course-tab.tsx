import { useQuery } from '@tanstack/react-query';
import { Link, useNavigate } from 'react-router';
import type { CourseStatus } from '../../../server/api-types.ts';
import { CLASSES_KEY } from '../../api/class-query.ts';
import { api } from '../../api/request.ts';
import { ConfirmButton } from '../../ui/dialog.tsx';
import { counted, formatInstant } from '../../ui/format.ts';
import { Loaded, Notice, Spinner } from '../../ui/states.tsx';
import { useClassChange, useCurrentClass } from '../queries.ts';
import { GradeReturn } from './grade-return.tsx';

const POLL_MS = 5000;
const MAX_NAMED = 20;

function Members({
  path,
  status: { syncedAt, syncFault, outsiders, platform },
}: {
  path: string;
  status: CourseStatus;
}) {
  const { id, isArchived } = useCurrentClass();
  const sync = useClassChange(() => api.post(`${path}/members`));
  const fault = sync.error?.message ?? syncFault;
  return (
    <section className="card padded stack">
      <div className="row">
        <div>
          <h2>People</h2>
          <p className="muted">
            {isArchived
              ? 'An archived class keeps the people that it has.'
              : 'Students and staff follow the course, every hour.'}{' '}
            {syncedAt && `Last read ${formatInstant(syncedAt)}.`}
          </p>
        </div>
        {!isArchived && (
          <button
            type="button"
            className="button push"
            disabled={sync.isPending}
            onClick={() => sync.mutate()}
          >
            {sync.isPending && <Spinner />} Read now
          </button>
        )}
      </div>
      {fault && <Notice tone="warn">{fault}.</Notice>}
      {outsiders.length > 0 && (
        <Notice tone="warn">
          <p>
            {platform} does not know {counted(outsiders.length, 'student')} of this class, so their grades
            stay here. One who has two accounts can join them under Account.
          </p>
          <p className="row">
            {outsiders.slice(0, MAX_NAMED).map(({ userId, name }) => (
              <Link key={userId} to={`/classes/${id}/students/${userId}`}>
                {name}
              </Link>
            ))}
            {outsiders.length > MAX_NAMED && '…'}
          </p>
        </Notice>
      )}
    </section>
  );
}

function Connection({ path, status: { platform, course, links } }: { path: string; status: CourseStatus }) {
  const { id } = useCurrentClass();
  const navigate = useNavigate();
  const forget = useClassChange((linkId: number) => api.delete(`${path}/links/${linkId}`));
  const disconnect = useClassChange(async () => {
    await api.delete(path);
    await navigate(`/classes/${id}`);
  });
  const error = forget.error ?? disconnect.error;
  return (
    <section className="card padded stack">
      <div className="row">
        <div>
          <h2>Connection</h2>
          <p className="muted">
            This class belongs to the course {course} in {platform}.
          </p>
        </div>
        <ConfirmButton
          className="button danger push"
          action="Disconnect"
          question={`Disconnect the class from ${course}?`}
          consequence="Both keep their people and grades. No more grades are sent, and the course's links stop leading here."
          onConfirm={() => disconnect.mutate()}
        />
      </div>
      {error && <Notice tone="bad">{error.message}</Notice>}
      {links.map((link) => (
        <div key={link.id} className="row">
          <p>
            The link <strong>{link.title || 'without a title'}</strong> opens{' '}
            {link.opens ?? 'the whole class'}.
          </p>
          <ConfirmButton
            className="button compact push"
            action="Choose again"
            question="Choose again?"
            consequence={`Open the link in ${platform} afterwards, and you are asked what it should open.`}
            onConfirm={() => forget.mutate(link.id)}
          />
        </div>
      ))}
    </section>
  );
}

export function CourseTab() {
  const { id, canManage } = useCurrentClass();
  const path = `/classes/${id}/course`;
  const query = useQuery({
    queryKey: [CLASSES_KEY, path],
    queryFn: () => api.get<CourseStatus>(path),
    staleTime: 0,
    refetchInterval: POLL_MS,
  });
  return (
    <Loaded query={query}>
      {(status) => (
        <>
          <GradeReturn path={path} assignments={status.assignments} />
          <Members path={path} status={status} />
          {canManage && <Connection path={path} status={status} />}
        </>
      )}
    </Loaded>
  );
}
