import { COURSE_FOLDER } from '../../judge/base/index.ts';
import { ownAccountRoutes } from '../accounts/account-routes.ts';
import { Invitations } from '../accounts/invitations.ts';
import { mailAdminRoutes } from '../accounts/mail/admin-routes.ts';
import { mailRoutes } from '../accounts/mail/routes.ts';
import type { AccountNeeds } from '../accounts/needs.ts';
import { oidcRoutes } from '../accounts/oidc/routes.ts';
import { passwordRoutes } from '../accounts/routes.ts';
import { feedbackRoutes } from '../classes/feedback/routes.ts';
import { handGradeRoutes } from '../classes/grades/hand-grade-routes.ts';
import { gradebookRoutes } from '../classes/grades/routes.ts';
import { classInvitationRoutes } from '../classes/invitation-routes.ts';
import { platformRoutes } from '../classes/lti/admin-routes.ts';
import { classCourseRoutes } from '../classes/lti/class-routes.ts';
import { visitRoutes } from '../classes/lti/visit-routes.ts';
import { classProgressRoutes } from '../classes/progress/routes.ts';
import { classRoutes } from '../classes/routes.ts';
import { classStaffRoutes } from '../classes/staff-routes.ts';
import { studentRoutes } from '../classes/student-routes.ts';
import { contestApiRoutes } from '../contests/api/routes.ts';
import { clarificationRoutes } from '../contests/clarification-routes.ts';
import { closingExamsOf } from '../contests/exams/closed-site.ts';
import { rejudgePlanner } from '../contests/hooks.ts';
import { participantRoutes } from '../contests/participant-routes.ts';
import { contestProblemRoutes } from '../contests/problem-routes.ts';
import { contestRoutes } from '../contests/routes.ts';
import { scoreboardRoutes } from '../contests/scoreboard/routes.ts';
import { similarityRoutes } from '../contests/similarity/routes.ts';
import { contestStaffRoutes } from '../contests/staff-routes.ts';
import { teamImportRoutes } from '../contests/teams/routes.ts';
import { adminRoutes } from '../operations/admin-routes.ts';
import { personalDataRoutes } from '../operations/people/data-routes.ts';
import { adminUserRoutes } from '../operations/people/user-routes.ts';
import { operationsRoutes } from '../operations/routes.ts';
import { siteRoutes } from '../operations/site-routes.ts';
import { upkeepRoutes } from '../operations/upkeep/routes.ts';
import type { Route } from '../platform/http/route.ts';
import { authoringEditRoutes } from '../problems/authoring/edit-routes.ts';
import { importJobRoutes } from '../problems/authoring/importing/routes.ts';
import { authoringProblemRoutes } from '../problems/authoring/problem-routes.ts';
import { coAuthorRoutes } from '../problems/authoring/staff-routes.ts';
import { authoringTransferRoutes } from '../problems/authoring/transfer-routes.ts';
import { Course } from '../problems/course/course.ts';
import { courseRoutes } from '../problems/course/routes.ts';
import { problemRoutes } from '../problems/routes.ts';
import { sampleRoutes } from '../problems/sample-routes.ts';
import { draftRoutes } from '../submissions/drafts/routes.ts';
import { explainRoutes } from '../submissions/explain/routes.ts';
import { progressRoutes } from '../submissions/progress/routes.ts';
import { workerRoutes } from '../submissions/queue/routes.ts';
import { rejudgeRoutes } from '../submissions/rejudges/routes.ts';
import { replayRoutes } from '../submissions/replays/routes.ts';
import { submissionRoutes } from '../submissions/routes.ts';
import { runRoutes } from '../submissions/runs/routes.ts';
import { sharingRoutes } from '../submissions/sharing/routes.ts';
import { Shares } from '../submissions/sharing/shares.ts';
import { acceptSubmission } from '../submissions/submit.ts';
import { testRoutes } from '../submissions/tests/routes.ts';
import type { Services } from './services.ts';

function ofAccounts(services: Services, invitations: Invitations): Route[] {
  const { db, log, audit, site, identities, mailer, joiner, signInRules, firstAdmin, progress } = services;
  const forAccounts: AccountNeeds = {
    ...{ ...services.forSignIn, db, log, audit, site, identities, mailer, joiner, signInRules },
    examClosingSiteTo: (user) => closingExamsOf(services, user)[0]?.id,
  };
  return [
    ...passwordRoutes({ ...forAccounts, invitations, firstAdmin }),
    ...ownAccountRoutes({ ...forAccounts, onListingChange: (id) => progress.recomputeTotals(id) }),
    ...[oidcRoutes, mailRoutes, mailAdminRoutes].flatMap((routesOf) => routesOf(forAccounts)),
  ];
}

function ofProblems(services: Services): Route[] {
  const { executor, catalogue, problemPolicy, progress, forAuthoring, staff } = services;
  const forReading = { executor, catalogue, problemPolicy, progress, course: new Course(COURSE_FOLDER) };
  return [
    ...problemRoutes(forReading),
    ...sampleRoutes(forReading),
    ...courseRoutes(forReading),
    ...authoringProblemRoutes(forAuthoring),
    ...authoringEditRoutes(forAuthoring),
    ...authoringTransferRoutes(forAuthoring),
    ...coAuthorRoutes({ ...forAuthoring, staff }),
    ...importJobRoutes(forAuthoring),
  ];
}

function ofSubmissions(services: Services): Route[] {
  const { db, audit, users, executor, heldReplies, catalogue, problemPolicy, contestHooks } = services;
  const { submissions, judgements, submissionPolicy, progress, rejudges, jobs, worker, live } = services;
  const { settings, explanations } = services;
  const { workerToken } = settings;
  const forFilters = { users, catalogue, problemPolicy, submissions, submissionPolicy, contestHooks };
  const forRunning = { executor, catalogue, problemPolicy, judges: services.judges };
  const planner = rejudgePlanner(services.forContests);
  return [
    ...submissionRoutes({
      ...forFilters,
      db,
      executor,
      heldReplies,
      judgements,
      explanations,
      jobs,
      worker,
      live,
    }),
    ...draftRoutes({ db, catalogue, problemPolicy }),
    ...runRoutes(forRunning),
    ...replayRoutes(forRunning),
    ...explainRoutes({ ...forRunning, submissions, judgements, explanations, submissionPolicy, settings }),
    ...testRoutes({ ...forRunning, submissions, judgements, submissionPolicy }),
    ...progressRoutes({ users, problemPolicy, submissionPolicy, progress }),
    ...sharingRoutes({
      ...forFilters,
      db,
      audit,
      progress,
      holders: services.problemAccess,
      shares: new Shares(db),
    }),
    ...rejudgeRoutes({ ...forFilters, ...services.forCounting, audit, rejudges, worker, planner }),
    ...workerRoutes({ executor, catalogue, worker, workerToken, remoteWorkers: services.remoteWorkers }),
  ];
}

function ofContests(services: Services): Route[] {
  const { db, heldReplies, basicSignIn, catalogue, submissions, judgements } = services;
  const { clarifications, teamImports, submissionPolicy } = services;
  const { forContests, forBoards, contests, participants, contestPolicy, boards, audiences } = services;
  return [
    ...contestRoutes(forContests),
    ...contestProblemRoutes(forContests, services.executor),
    ...contestStaffRoutes(forContests),
    ...participantRoutes(forContests),
    ...teamImportRoutes({ ...forContests, teamImports, contestChanges: services.contestChanges }),
    ...clarificationRoutes(forContests),
    ...scoreboardRoutes({ ...forBoards, heldReplies, boards, audiences, catalogue }),
    ...contestApiRoutes({
      ...forBoards,
      ...{ db, heldReplies, basicSignIn, catalogue, submissions, submissionPolicy, judgements },
      ...{ boards, clarifications, teamImports },
      accept: (user, request) => acceptSubmission(services, user, request),
    }),
    ...similarityRoutes({ catalogue, submissions, contests, participants, contestPolicy }),
  ];
}

function ofClasses({ forClasses, forSignIn, mailer, lti }: Services): Route[] {
  const parts = [
    classRoutes,
    classStaffRoutes,
    studentRoutes,
    classInvitationRoutes,
    gradebookRoutes,
    handGradeRoutes,
    feedbackRoutes,
    classProgressRoutes,
  ];
  return [
    ...parts.flatMap((routesOf) => routesOf({ ...forClasses, ...forSignIn, mailer })),
    ...[platformRoutes, visitRoutes, classCourseRoutes].flatMap((routesOf) => routesOf(lti)),
  ];
}

function ofOperations(services: Services, invitations: Invitations): Route[] {
  const { settings, audit, users, site, executor, judge, jobs, judges, worker } = services;
  const { mailer, providerSetting, signIns, upkeep, forClasses } = services;
  return [
    ...siteRoutes({
      dataFolder: settings.data,
      site,
      mailer,
      providerSetting,
      executor,
      judge,
      jobs,
      worker,
    }),
    ...adminRoutes({ audit, users, signIns, site, mailer, invitations, executor, jobs, judges }),
    ...adminUserRoutes(forClasses),
    ...personalDataRoutes(forClasses),
    ...upkeepRoutes({ upkeep, audit }),
  ];
}

export function allRoutes(services: Services): Route[] {
  const invitations = new Invitations(services.db);
  const routes = [
    ...ofAccounts(services, invitations),
    ...[ofProblems, ofSubmissions, ofContests, ofClasses].flatMap((routesOf) => routesOf(services)),
    ...ofOperations(services, invitations),
  ];
  routes.push(...operationsRoutes(services.metrics, () => routes));
  return routes;
}
