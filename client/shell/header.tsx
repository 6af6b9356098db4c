import { ChevronDown, CircleUser, GraduationCap, LogOut, Moon, Settings, Sun, Wrench } from 'lucide-react';
import { Link, NavLink, useMatch } from 'react-router';
import type { User } from '../../server/api-types.ts';
import { useSession, useSignInPath, useSignOut } from '../accounts/session.ts';
import { useContestQuery } from '../contests/queries.ts';
import { useUnread } from '../submissions/feedback/queries.ts';
import { Menu } from '../ui/menu.tsx';
import { useSite } from '../ui/site.ts';
import { useTheme } from '../ui/theme.ts';
import { useOwnClasses } from './home.tsx';

function UserMenu({ user }: { user: User }) {
  const signOut = useSignOut();
  const button = (
    <>
      <CircleUser />
      <span className="username">{user.username}</span>
      <ChevronDown />
    </>
  );
  return (
    <Menu label={`Account of ${user.username}`} className="button quiet" button={button}>
      <Link className="menu-item" to={`/users/${user.username}`}>
        <CircleUser /> Profile
      </Link>
      <Link className="menu-item" to="/classes">
        <GraduationCap /> Classes
      </Link>
      {user.role !== 'user' && (
        <Link className="menu-item" to="/manage">
          <Wrench /> Manage
        </Link>
      )}
      <Link className="menu-item" to="/account">
        <Settings /> Account
      </Link>
      <button type="button" className="menu-item" onClick={() => signOut.mutate()}>
        <LogOut /> Sign out
      </button>
    </Menu>
  );
}

function VisitorLinks() {
  const signUpPath = useSignInPath('/sign-up');
  const { registration, allowsPasswords } = useSite();
  const isOpen = registration === 'open' && allowsPasswords;
  return (
    <>
      <Link className="button quiet" to={useSignInPath()}>
        Sign in
      </Link>
      {isOpen && (
        <Link className="button primary" to={signUpPath}>
          Sign up
        </Link>
      )}
    </>
  );
}

/** A class's assignment has a contest's address, but belongs under Classes. Its page has fetched it already. */
function useIsInAssignment(): boolean {
  const id = Number(useMatch('/contests/:id/*')?.params.id);
  return Boolean(useContestQuery(id, false).data?.classId);
}

function ClassesTab({ user, isInAssignment }: { user: User; isInAssignment: boolean }) {
  const isCurrent = useMatch('/classes/*') !== null || isInAssignment;
  const hasClasses = useOwnClasses().own.length > 0;
  const unread = useUnread(hasClasses || user.role !== 'user').data?.length ?? 0;
  if (!hasClasses && user.role === 'user') return null;
  return (
    <Link
      className={unread > 0 ? 'tab has-news' : 'tab also-in-menu'}
      to="/classes"
      aria-current={isCurrent ? 'page' : undefined}
    >
      Classes{' '}
      {unread > 0 && (
        <span className="unread-count">
          {unread}
          <span className="visually-hidden"> unread</span>
        </span>
      )}
    </Link>
  );
}

export function Header() {
  const user = useSession().data;
  const site = useSite();
  const isInAssignment = useIsInAssignment();
  const { isDark, choose } = useTheme();
  const themeLabel = `Switch to the ${isDark ? 'light' : 'dark'} theme`;
  const sections = [
    { to: '/learn', title: 'Learn' },
    { to: '/problems', title: 'Problems' },
    { to: '/contests', title: 'Contests' },
    ...(user ? [{ to: '/submissions', title: 'Submissions' }] : []),
    { to: '/leaderboard', title: 'Leaderboard' },
  ];
  const shown = user?.inExam ? [{ to: `/contests/${user.inExam}`, title: 'Your exam' }] : sections;
  return (
    <header className="site-header">
      <Link className="brand" to="/">
        <img src="/favicon.svg" alt="" width={22} height={22} />
        <span>{site.name}</span>
      </Link>
      <nav aria-label="Site">
        {(user || !site.requireSignIn) &&
          shown.map(({ to, title }) => (
            <NavLink key={to} className="tab" to={to} end={to === '/contests' && isInAssignment}>
              {title}
            </NavLink>
          ))}
        {user && !user.inExam && <ClassesTab user={user} isInAssignment={isInAssignment} />}
        {user && !user.inExam && user.role !== 'user' && (
          <NavLink className="tab also-in-menu" to="/manage">
            Manage
          </NavLink>
        )}
      </nav>
      <div className="site-header-end">
        <button
          type="button"
          className="button quiet icon"
          aria-label={themeLabel}
          title={themeLabel}
          onClick={() => choose(isDark ? 'light' : 'dark')}
        >
          {isDark ? <Sun /> : <Moon />}
        </button>
        {user && !user.hasEnded && <UserMenu user={user} />}
        {user === null && <VisitorLinks />}
      </div>
    </header>
  );
}
