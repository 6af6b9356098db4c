import type { ComponentType } from 'react';
import { createBrowserRouter, Navigate, type NonIndexRouteObject } from 'react-router';
import { RequireUser } from '../accounts/require-user.tsx';
import { CrashPage, NotFoundPage } from './error-pages.tsx';
import { Home } from './home.tsx';
import { Layout } from './layout.tsx';
import { SiteGate } from './site-gate.tsx';

/** A page's code is fetched when it is first opened. */
function page<Name extends string>(
  path: string,
  name: Name,
  load: () => Promise<Record<Name, ComponentType>>,
): NonIndexRouteObject {
  return { path, lazy: async () => ({ Component: (await load())[name] }) };
}

const CONTEST_TABS = [
  page('', 'OverviewPage', () => import('../contests/overview-page.tsx')),
  page('progress', 'ProgressPage', () => import('../contests/progress/progress-page.tsx')),
  page('staff', 'ContestStaffPage', () => import('../contests/staff-page.tsx')),
  page('scoreboard', 'ScoreboardPage', () => import('../contests/scoreboard/scoreboard-page.tsx')),
  page('clarifications', 'ClarificationsPage', () => import('../contests/clarifications-page.tsx')),
  page('submissions', 'ContestSubmissionsPage', () => import('../contests/submissions-page.tsx')),
  page('participants', 'ParticipantsPage', () => import('../contests/participants-page.tsx')),
  page('participants/import', 'TeamImportPage', () => import('../contests/team-import-page.tsx')),
  page('settings', 'SettingsPage', () => import('../contests/form/settings-pages.tsx')),
];

const CONTEST_PAGES = [
  { ...page('', 'ContestTabs', () => import('../contests/contest-root.tsx')), children: CONTEST_TABS },
  page(
    'problems/:slug/:pane?',
    'ContestWorkspacePage',
    () => import('../contests/contest-workspace-page.tsx'),
  ),
  page('projector', 'ProjectorPage', () => import('../contests/scoreboard/projector-page.tsx')),
  page('resolver', 'ResolverPage', () => import('../contests/scoreboard/resolver-page.tsx')),
];

const PUBLIC_PAGES = [
  { index: true, Component: Home },
  page('learn', 'CoursePage', () => import('../learn/course-page.tsx')),
  page('learn/stepper', 'StepperPage', () => import('../learn/stepper-page.tsx')),
  page('learn/:slug', 'LessonPage', () => import('../learn/lesson-page.tsx')),
  page('problems', 'ProblemListPage', () => import('../problems/problem-list-page.tsx')),
  page('problems/:slug/:pane?', 'WorkspacePage', () => import('../workspace/workspace-page.tsx')),
  page('contests', 'ContestListPage', () => import('../contests/contest-list-page.tsx')),
  {
    ...page('contests/:id', 'ContestRoot', () => import('../contests/contest-root.tsx')),
    children: CONTEST_PAGES,
  },
  page('leaderboard', 'LeaderboardPage', () => import('../progress/leaderboard-page.tsx')),
  page('users/:username', 'ProfilePage', () => import('../progress/profile-page.tsx')),
];

const SIGN_IN_PAGES = [
  page('sign-in', 'SignInPage', () => import('../accounts/sign-in-pages.tsx')),
  page('sign-up', 'SignUpPage', () => import('../accounts/sign-in-pages.tsx')),
  page('welcome', 'WelcomePage', () => import('../accounts/welcome-page.tsx')),
  page('forgot-password', 'ForgotPasswordPage', () => import('../accounts/mail-pages.tsx')),
  page('new-password', 'NewPasswordPage', () => import('../accounts/mail-pages.tsx')),
  page('confirm-email', 'ConfirmEmailPage', () => import('../accounts/mail-pages.tsx')),
  page('setup', 'SetupPage', () => import('../accounts/sign-in-pages.tsx')),
];

const USER_PAGES = [
  page('submissions', 'SubmissionListPage', () => import('../submissions/submission-list-page.tsx')),
  page('submissions/compare', 'ComparePage', () => import('../submissions/compare-page.tsx')),
  page('submissions/:id', 'GradedSubmissionPage', () => import('../classes/graded-submission-page.tsx')),
  page('contests/new', 'NewContestPage', () => import('../contests/form/settings-pages.tsx')),
  page('classes', 'ClassListPage', () => import('../classes/class-list-page.tsx')),
  page('classes/:id/students/:userId', 'StudentPage', () => import('../classes/student-page.tsx')),
  page('classes/:id/roster', 'RosterPage', () => import('../classes/roster-page.tsx')),
  {
    ...page('classes/:id', 'ClassPage', () => import('../classes/class-page.tsx')),
    children: [
      page('', 'AssignmentsTab', () => import('../classes/assignments-tab.tsx')),
      page('students', 'StudentsTab', () => import('../classes/students-tab.tsx')),
      page('staff', 'StaffTab', () => import('../classes/staff-tab.tsx')),
      page('course', 'CourseTab', () => import('../classes/course/course-tab.tsx')),
      page('grades', 'GradesTab', () => import('../classes/grades-tab.tsx')),
    ],
  },
  page('contests/:id/similarity', 'ReportPage', () => import('../contests/similarity/report-page.tsx')),
  page(
    'contests/:id/similarity/:left/:right',
    'PairPage',
    () => import('../contests/similarity/pair-page.tsx'),
  ),
  page('course-link', 'CourseLinkPage', () => import('../classes/course/link-page.tsx')),
  page('account', 'AccountPage', () => import('../accounts/account-page.tsx')),
];

const MANAGEMENT: NonIndexRouteObject = {
  ...page('manage', 'ManageLayout', () => import('../admin/manage-layout.tsx')),
  index: false,
  children: [
    { index: true, element: <Navigate to="problems" replace /> },
    page('problems', 'ManagedProblemsPage', () => import('../authoring/managed-problems-page.tsx')),
    page('import', 'ImportPage', () => import('../authoring/import-page.tsx')),
    page('problems/:slug/:section?', 'AuthoringPage', () => import('../authoring/authoring-page.tsx')),
    page('submissions', 'OverseenSubmissionsPage', () => import('../submissions/submission-list-page.tsx')),
    page('rejudges', 'RejudgeListPage', () => import('../submissions/rejudges/rejudge-list-page.tsx')),
    page('rejudges/:id', 'RejudgePage', () => import('../submissions/rejudges/rejudge-page.tsx')),
    page('users', 'UsersPage', () => import('../admin/users-page.tsx')),
    page('site', 'SitePage', () => import('../admin/site-page.tsx')),
    page('single-sign-on', 'ProviderPage', () => import('../admin/provider-page.tsx')),
    page('platforms', 'PlatformsPage', () => import('../admin/platforms-page.tsx')),
    page('backups', 'BackupsPage', () => import('../admin/backups-page.tsx')),
    page('sign-ins', 'SignInsPage', () => import('../admin/sign-ins-page.tsx')),
    page('judging', 'JudgingPage', () => import('../admin/judging-page.tsx')),
    page('audit-log', 'AuditLogPage', () => import('../admin/audit-log-page.tsx')),
  ],
};

export const router = createBrowserRouter([
  {
    Component: Layout,
    children: [
      {
        ErrorBoundary: CrashPage,
        HydrateFallback: () => null,
        children: [
          ...SIGN_IN_PAGES,
          { Component: SiteGate, children: PUBLIC_PAGES },
          { Component: RequireUser, children: [...USER_PAGES, MANAGEMENT] },
          { path: '*', Component: NotFoundPage },
        ],
      },
    ],
  },
]);
