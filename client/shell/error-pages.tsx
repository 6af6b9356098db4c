import { CircleAlert, Compass } from 'lucide-react';
import { Link } from 'react-router';
import { Page } from '../ui/page.tsx';
import { Empty } from '../ui/states.tsx';

export function NotFoundPage() {
  return (
    <Page title="Page not found" narrow>
      <div className="card">
        <Empty icon={Compass} title="There is nothing at this address">
          <Link to="/problems">Go to the problems</Link>
        </Empty>
      </div>
    </Page>
  );
}

/** Mostly seen when a page's code cannot be fetched: the connection dropped, or the site was upgraded. */
export function CrashPage() {
  return (
    <Page title="Something went wrong" narrow>
      <div className="card">
        <Empty icon={CircleAlert} title="This page could not be shown">
          Your drafts are safe.
          <button type="button" className="button" onClick={() => location.reload()}>
            Reload
          </button>
        </Empty>
      </div>
    </Page>
  );
}
