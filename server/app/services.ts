import type { Logger } from 'pino';
import { AuditLog } from '../accounts/audit-log.ts';
import { BasicSignIn } from '../accounts/basic-sign-in.ts';
import { identifyCaller } from '../accounts/caller.ts';
import { Credentials } from '../accounts/credentials.ts';
import { FirstAdmin } from '../accounts/first-admin.ts';
import { Identities } from '../accounts/identities.ts';
import { Mailer } from '../accounts/mailer.ts';
import type { SignInNeeds } from '../accounts/needs.ts';
import { signInLimits } from '../accounts/sign-in-limits.ts';
import { SignInLog } from '../accounts/sign-in-log.ts';
import { Site } from '../accounts/site.ts';
import { Staff } from '../accounts/staff/staff.ts';
import { Users } from '../accounts/users.ts';
import { VisitorGate } from '../accounts/visitor-gate.ts';
import { Causes } from '../classes/causes.ts';
import { Classes } from '../classes/classes.ts';
import { Comments } from '../classes/comments.ts';
import { createLti } from '../classes/lti/lti.ts';
import type { ClassNeeds } from '../classes/needs.ts';
import { ClassPolicy } from '../classes/policy.ts';
import { Audiences } from '../contests/audiences.ts';
import { ContestChanges } from '../contests/changes.ts';
import { Clarifications } from '../contests/clarifications.ts';
import { Contests } from '../contests/contests.ts';
import { HandGrades } from '../contests/hand-grades.ts';
import { hooksForSubmissions } from '../contests/hooks.ts';
import type { ContestNeeds } from '../contests/needs.ts';
import { Participants } from '../contests/participants.ts';
import { ContestPolicy } from '../contests/policy.ts';
import { ProblemAccess } from '../contests/problem-access.ts';
import { Results } from '../contests/result-cache.ts';
import { SECRECY } from '../contests/schedule.ts';
import { contestForm } from '../contests/schemas.ts';
import { Boards } from '../contests/scoreboard/boards.ts';
import type { BoardNeeds } from '../contests/scoreboard/sight.ts';
import { createContest } from '../contests/settings.ts';
import { TeamImports } from '../contests/teams/team-imports.ts';
import { followPublishing } from '../contests/versions.ts';
import { Metrics } from '../operations/metrics.ts';
import { accountJoiner } from '../operations/people/join-accounts.ts';
import { Upkeep } from '../operations/upkeep/upkeep.ts';
import type { Database } from '../platform/database/database.ts';
import { PrivateSetting } from '../platform/database/private-setting.ts';
import { HeldReplies } from '../platform/http/held-replies.ts';
import { RateLimits } from '../platform/http/rate-limits.ts';
import type { AuthoringNeeds } from '../problems/authoring/needs.ts';
import type { AUTHORING_ORDERS } from '../problems/authoring/orders.ts';
import { Uploads } from '../problems/authoring/uploads.ts';
import { Verifications } from '../problems/authoring/verifications.ts';
import { Catalogue } from '../problems/catalogue.ts';
import { FileStore } from '../problems/file-store.ts';
import { Markings } from '../problems/markings.ts';
import { ProblemPolicy } from '../problems/policy.ts';
import type { PublishingObserver } from '../problems/publishing-observer.ts';
import type { ExecutorInfo, Judge } from '../problems/workbench/judge.ts';
import { Explanations } from '../submissions/explain/explanations.ts';
import { Judgements } from '../submissions/judgements.ts';
import type { JudgingNeeds } from '../submissions/judging.ts';
import { beginJudging } from '../submissions/judging.ts';
import { LiveJudging } from '../submissions/live-judging.ts';
import { SubmissionPolicy } from '../submissions/policy.ts';
import { Progress } from '../submissions/progress/progress.ts';
import { Jobs } from '../submissions/queue/jobs.ts';
import { type Judges, LocalJudges } from '../submissions/queue/judges.ts';
import type { Orders } from '../submissions/queue/orders.ts';
import { RemoteWorkers } from '../submissions/queue/remote-workers.ts';
import { Worker } from '../submissions/queue/worker.ts';
import { Rejudges } from '../submissions/rejudges/rejudges.ts';
import { Submissions } from '../submissions/submissions.ts';
import type { CountingNeeds } from '../submissions/verdicts.ts';
import { ACCESS_REACH } from './access-reach.ts';

export interface Settings {
  host: string;
  port: number;
  /** The folder with the database and the problems' files. */
  data: string;
  /** Where scheduled backups go, if not in the data folder. */
  backupFolder?: string | undefined;
  rateLimit: boolean;
  /** How many reverse proxies stand in front, whose word on a caller's address and protocol is taken. */
  proxies?: number | undefined;
  slots?: number | undefined;
  explainSeconds?: number | undefined;
  redis?: string | undefined;
  workerToken?: string | undefined;
}

export interface Resources {
  settings: Settings;
  log: Logger;
  db: Database;
  executor: ExecutorInfo;
  /** This machine's own. */
  judge: Judge<typeof AUTHORING_ORDERS> & Judge<Orders>;
  /** Puts other machines beside this one. Without it, the server judges alone. */
  shareJudging?: ((local: LocalJudges, remote: RemoteWorkers) => Judges) | undefined;
}

/** Builds each feature from those below it, and plugs in what the lower ones need the higher ones to decide. */
export function createServices({ settings, log, db, executor, judge, shareJudging }: Resources) {
  const audit = new AuditLog(db);
  const users = new Users(db);
  const staff = new Staff(db);
  const credentials = new Credentials(db);
  const rateLimits = new RateLimits(settings.rateLimit);
  const signInRules = signInLimits({ users, audit, log });
  const site = new Site(db);
  const signIns = new SignInLog(db, log);
  const forSignIn: SignInNeeds = {
    users,
    credentials,
    signIns,
    providerSetting: new PrivateSetting(db, 'oidc'),
  };
  const visitorGate = new VisitorGate(site);
  const heldReplies = new HeldReplies(db, ACCESS_REACH, {
    identify: (request) => identifyCaller(credentials, request),
    admitVisitor: () => visitorGate.admit(),
  });

  const files = new FileStore(settings.data, { recover: (hash) => judge.carryOut('recoverFile', hash) });
  const catalogue = new Catalogue(db, files);
  const markings = new Markings(db);

  const submissions = new Submissions(db);
  const judgements = new Judgements(db);
  const progress = new Progress(db, SECRECY);

  const contestChanges = new ContestChanges();
  const participants = new Participants(db, contestChanges, markings);
  const contests = new Contests(db, participants, markings);
  const contestPolicy = new ContestPolicy(contests, participants);
  const problemAccess = new ProblemAccess(contests, contestPolicy, users);
  const handGrades = new HandGrades(db);
  const problemPolicy = new ProblemPolicy(catalogue, problemAccess);
  const forBoards: BoardNeeds = { log, contests, participants, contestPolicy, contestChanges, handGrades };
  const forContests: ContestNeeds = {
    ...{ db, audit, users, catalogue, markings, problemPolicy, submissions, progress },
    ...{ contests, participants, contestPolicy, problemAccess, staff, handGrades },
    clarifications: new Clarifications(db),
    audiences: new Audiences(log, contestChanges),
  };
  const contestHooks = hooksForSubmissions(forContests, contestChanges);

  const publishing: PublishingObserver = {
    published: (publisher, problem) => followPublishing(forContests, publisher, problem),
    visibilityChanged: (problemId) => progress.recomputeSolversOf(problemId),
  };
  const forAuthoring: AuthoringNeeds = {
    ...{ db, audit, users, judge, catalogue, problemPolicy, publishing },
    createContest: (owner, plan) =>
      createContest(forContests, owner, contestForm.parse({ ...plan, access: 'code' })),
    uploads: new Uploads(settings.data),
    verifications: new Verifications(catalogue, judge),
  };

  const jobs = new Jobs(db);
  const rejudges = new Rejudges(db);
  const live = new LiveJudging();
  const remoteWorkers = new RemoteWorkers();
  const localJudges = new LocalJudges(judge, executor.concurrency);
  const judges = shareJudging?.(localJudges, remoteWorkers) ?? localJudges;
  const slots = () => judges.machines().reduce((sum, machine) => sum + machine.slots, 0);
  const metrics = new Metrics({ queueSizes: () => jobs.sizes(), slots });
  const forCounting: CountingNeeds = { db, judgements, progress, contestHooks };
  const forJudging: JudgingNeeds = { ...forCounting, submissions, rejudges, jobs, judges, live, metrics };

  const classes = new Classes(db);
  const forClasses: ClassNeeds = {
    ...{ ...forContests, contestChanges, classes },
    identities: new Identities(db),
    results: new Results(contests, participants, contestChanges),
    submissionPolicy: new SubmissionPolicy(catalogue, submissions, problemPolicy, contestHooks),
    classPolicy: new ClassPolicy(classes),
    comments: new Comments(db),
    causes: new Causes(judgements),
  };
  const joiner = accountJoiner(forClasses);
  const lti = createLti({ ...forClasses, ...forSignIn, log, site, joiner });
  const keepCoursesInStep = () => {
    lti.gradeReturn.lookAtAll({ withArchived: false });
    return lti.memberSync.syncAll();
  };

  return {
    ...{ settings, credentials, site, visitorGate, heldReplies, executor, remoteWorkers },
    ...{ ...forBoards, ...forContests, ...forAuthoring, ...forJudging, ...forClasses, ...forSignIn },
    ...{ forBoards, forContests, forAuthoring, forCounting, forClasses, forSignIn, metrics },
    ...{ rateLimits, signInRules, joiner, lti },
    mailer: new Mailer(db, site),
    upkeep: new Upkeep({ db, log, catalogue, settings, everyHour: keepCoursesInStep }),
    basicSignIn: new BasicSignIn({ ...forSignIn, rateLimits, signInRules }),
    teamImports: new TeamImports(db),
    firstAdmin: new FirstAdmin(users),
    explanations: new Explanations(db),
    boards: new Boards(forBoards),
    worker: new Worker({ jobs, log, slots, begin: (job) => beginJudging(forJudging, job) }),
  };
}

/** For `app` and `cli` alone. A feature is given only what it names. */
export type Services = ReturnType<typeof createServices>;
