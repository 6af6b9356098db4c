import './shell.css';
import { useLayoutEffect } from 'react';
import { Navigate, Outlet, ScrollRestoration, useLocation } from 'react-router';
import { ChoosePasswordPage } from '../accounts/choose-password-page.tsx';
import { EndedSession } from '../accounts/ended-session.tsx';
import { useSession } from '../accounts/session.ts';
import { useDraftSync } from '../drafts/use-draft-sync.ts';
import { SkipLinks } from '../ui/skip-link.tsx';
import { useTheme } from '../ui/theme.ts';
import { Header } from './header.tsx';

/** The server refuses the rest to someone who sits such an exam. This only spares them the refusals. */
function OpenPages({ examId }: { examId: number | undefined }) {
  const { pathname } = useLocation();
  const exam = `/contests/${examId}`;
  const isOpen =
    !examId || `${pathname}/`.startsWith(`${exam}/`) || /^\/(submissions\/.+|sign-in)$/.test(pathname);
  return isOpen ? <Outlet /> : <Navigate to={exam} replace />;
}

export function Layout() {
  const { choice } = useTheme();
  const user = useSession().data;
  useDraftSync(user);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = choice;
  }, [choice]);
  return (
    <>
      <SkipLinks />
      <Header />
      <main id="main" tabIndex={-1}>
        {user?.mustChoosePassword ? (
          <ChoosePasswordPage username={user.username} />
        ) : (
          <OpenPages examId={user?.inExam} />
        )}
      </main>
      <EndedSession />
      <ScrollRestoration />
    </>
  );
}
