import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useTitle } from '../../ui/page.tsx';
import { useContest } from '../queries.ts';

export const STAGE_ROW_HEIGHT = 58;

/** A page for the big screen, without the site's header. */
export function Stage({ name, status, children }: { name: string; status: ReactNode; children: ReactNode }) {
  const { id, title } = useContest();
  useTitle(`${name} · ${title}`);
  return (
    <div className="stage">
      <div className="row stage-heading">
        <h1>{title}</h1>
        <div className="row push">
          {status}
          <Link
            className="button quiet icon"
            to={`/contests/${id}/scoreboard`}
            aria-label="Back to the scoreboard"
          >
            <X />
          </Link>
        </div>
      </div>
      {children}
    </div>
  );
}
