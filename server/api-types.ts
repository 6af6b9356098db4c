// The shapes of the API's replies: all that the client may import from the server.

export type { Verdict } from '../judge/base/index.ts';
export type { LanguageId, Signature } from '../judge/languages/index.ts';
export type { Difficulty } from '../judge/problem/index.ts';
export type { Mailing, MailView } from './accounts/mail-schemas.ts';
export type { ArrivalView, ProviderPage, ProviderView, Trial } from './accounts/provider-schemas.ts';
export type {
  AccountAccess,
  AccountSettings,
  ApiToken,
  NewApiToken,
  SessionUser,
} from './accounts/schemas.ts';
export type { AuditEntry, Invitation, SignInEntry, SiteView } from './accounts/site-schemas.ts';
export type { StaffList } from './accounts/staff/schemas.ts';
export type { CommentView, SavedComment, Thread, UnreadThreadView } from './classes/feedback/schemas.ts';
export type { Grade, Gradebook, GradeChangeView } from './classes/grades/schemas.ts';
export type {
  AssignmentReturn,
  ClassSetUp,
  CourseStatus,
  Platform,
  PlatformList,
  VisitView,
} from './classes/lti/schemas.ts';
export type { AssignmentProgress, OwnAssignment, StudentHistory } from './classes/progress/schemas.ts';
export type {
  ClassContest,
  ClassSummary,
  ColumnMapping,
  CredentialSlip,
  Encoding,
  PlannedRow,
  RosterChoice,
  RosterField,
  RosterOutcome,
  RosterPreview,
  RosterRequest,
  Student,
} from './classes/schemas.ts';
export type {
  ClarificationView,
  ContestDetail,
  ContestForm,
  ContestSummary,
  HeldProblem,
  ParticipantView,
  ProblemUse,
  ProblemUses,
} from './contests/schemas.ts';
export type {
  BoardCell,
  BoardRow,
  BoardUpdate,
  ContestEvent,
  LeaderHistory,
  ProblemStatistics,
  Resolution,
  Scoreboard,
} from './contests/scoreboard/schemas.ts';
export type { MarkedSolution, SimilarityReport, SimilarPair } from './contests/similarity/schemas.ts';
export type { PlannedTeam, TeamFiles, TeamOutcome, TeamPreview } from './contests/teams/schemas.ts';
export type { IssuedPassword, JudgingStatus, ManagedUser } from './operations/schemas.ts';
export type { UpkeepStatus } from './operations/upkeep/schemas.ts';
export type { Role, User } from './platform/http/access.ts';
export type { Page } from './platform/http/paging.ts';
export type { ImportedProblem, ImportJob, ImportJobSummary } from './problems/authoring/importing/schemas.ts';
export type {
  ExportPreview,
  FileChange,
  ImportNote,
  ImportPreview,
  InputPreview,
  ManagedProblem,
  NewTests,
  ProblemDraft,
  ProblemLanguage,
  ProblemSettings,
  SavedDraft,
  SolutionOutcome,
  Subtask,
  TestAction,
  Verification,
  VerificationReportView,
} from './problems/authoring/schemas.ts';
export type { LessonDetail, LessonSummary, StepperInput } from './problems/course/schemas.ts';
export type {
  Acceptance,
  Editorial,
  Hints,
  ListedProblem,
  ProblemDetail,
  ProblemSummary,
  SiteLanguage,
  Visibility,
} from './problems/schemas.ts';
export type { DraftEdit, DraftName, KeptVersion, StoredDraft } from './submissions/drafts/schemas.ts';
export type { ExplanationView } from './submissions/explanation-schemas.ts';
export type { Leaderboard, Profile, TimeComparison } from './submissions/progress/schemas.ts';
export type { Rejudge, RejudgeDetail, RejudgeScope, VerdictChange } from './submissions/rejudges/schemas.ts';
export type { ReplayRequest, ReplayView } from './submissions/replays/schemas.ts';
export type { RunCase, RunReply } from './submissions/runs/schemas.ts';
export type {
  NewSubmission,
  PastJudgementView,
  SlipView,
  SubmissionDetail,
  SubmissionState,
  SubmissionSummary,
  TestResultView,
} from './submissions/schemas.ts';
export type { SharedSolution, SharedSolutionPage, Sharing } from './submissions/sharing/schemas.ts';
export type { OpenedTest } from './submissions/tests/schemas.ts';
