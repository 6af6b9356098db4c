import type { Identities } from '../accounts/identities.ts';
import type { ContestChanges } from '../contests/changes.ts';
import type { ContestNeeds } from '../contests/needs.ts';
import type { Results } from '../contests/result-cache.ts';
import type { SubmissionPolicy } from '../submissions/policy.ts';
import type { Causes } from './causes.ts';
import type { Classes } from './classes.ts';
import type { Comments } from './comments.ts';
import type { ClassPolicy } from './policy.ts';

export interface ClassNeeds extends ContestNeeds {
  identities: Identities;
  contestChanges: ContestChanges;
  results: Results;
  submissionPolicy: SubmissionPolicy;
  classes: Classes;
  classPolicy: ClassPolicy;
  comments: Comments;
  causes: Causes;
}
