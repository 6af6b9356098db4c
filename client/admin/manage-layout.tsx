import './admin.css';
import { Lock } from 'lucide-react';
import { NavLink, Outlet } from 'react-router';
import { useSession } from '../accounts/session.ts';
import { Page } from '../ui/page.tsx';
import { Empty } from '../ui/states.tsx';

const FOR_STAFF = { problems: 'Problems', submissions: 'Submissions', rejudges: 'Rejudges' };
const FOR_ADMINS = {
  users: 'Users',
  site: 'Site',
  'single-sign-on': 'Single sign-on',
  platforms: 'Platforms',
  backups: 'Backups',
  judging: 'Judging',
  'sign-ins': 'Sign-ins',
  'audit-log': 'Audit log',
};

export function ManageLayout() {
  const role = useSession().data?.role;
  if (role === 'user') {
    return (
      <Page title="Manage" narrow>
        <div className="card">
          <Empty icon={Lock} title="This part of the site is for instructors and admins" />
        </div>
      </Page>
    );
  }
  const sections = Object.entries({ ...FOR_STAFF, ...(role === 'admin' && FOR_ADMINS) });
  return (
    <>
      <nav className="tabs manage-nav" aria-label="Manage">
        {sections.map(([path, title]) => (
          <NavLink key={path} className="tab" to={path}>
            {title}
          </NavLink>
        ))}
      </nav>
      <Outlet />
    </>
  );
}
