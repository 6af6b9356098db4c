import type { AuditLog } from '../accounts/audit-log.ts';
import type { Staff } from '../accounts/staff/staff.ts';
import type { Users } from '../accounts/users.ts';
import type { Database } from '../platform/database/database.ts';
import type { Catalogue } from '../problems/catalogue.ts';
import type { Markings } from '../problems/markings.ts';
import type { ProblemPolicy } from '../problems/policy.ts';
import type { Progress } from '../submissions/progress/progress.ts';
import type { Submissions } from '../submissions/submissions.ts';
import type { Audiences } from './audiences.ts';
import type { Clarifications } from './clarifications.ts';
import type { Contests } from './contests.ts';
import type { HandGrades } from './hand-grades.ts';
import type { Participants } from './participants.ts';
import type { ContestPolicy } from './policy.ts';
import type { ProblemAccess } from './problem-access.ts';

export interface ContestNeeds {
  db: Database;
  audit: AuditLog;
  users: Users;
  staff: Staff;
  handGrades: HandGrades;
  catalogue: Catalogue;
  markings: Markings;
  problemPolicy: ProblemPolicy;
  submissions: Submissions;
  progress: Progress;
  contests: Contests;
  participants: Participants;
  clarifications: Clarifications;
  contestPolicy: ContestPolicy;
  problemAccess: ProblemAccess;
  audiences: Audiences;
}
