// An exam can close the rest of the site to those who are sitting it.

import type { Request } from 'express';
import type { User } from '../../platform/http/access.ts';
import { HttpError } from '../../platform/http/http-error.ts';
import type { Contest } from '../contest.ts';
import type { ContestNeeds } from '../needs.ts';

type Needs = Pick<ContestNeeds, 'contests' | 'contestPolicy' | 'submissions'>;

/** What any page needs. A route that is not named here or in `isPartOf` is closed, and so is any that is added. */
const ALWAYS_OPEN = /^\/(site|health|languages|auth\/.+|editor-types\/.+)$/;

/** The exams that close the site to the user now. */
export function closingExamsOf({ contests, contestPolicy }: Needs, user: User): Contest[] {
  return contests.closingSiteTo(user.id).filter((contest) => contestPolicy.isCompeting(user, contest));
}

function isPartOf({ contests, submissions }: Needs, exam: Contest, path: string, request: Request): boolean {
  const { params, query, body, method } = request;
  const isExam = (id: unknown) => Number(id) === exam.id;
  const isItsProblem = (slug: unknown) => contests.problemsOf(exam.id).some((held) => held.slug === slug);
  if (path.startsWith('/contests/:id')) return isExam(params.id);
  if (path.startsWith('/submissions/:id')) return isExam(submissions.find(Number(params.id))?.contestId);
  if (path === '/submissions') return isExam(method === 'POST' ? body?.contest : query.contest);
  if (path === '/runs' || path === '/replays') return isItsProblem(body?.problem);
  return /^\/(problems|drafts)\/:slug/.test(path) && isItsProblem(params.slug);
}

/** `path` is the route's own, with its parameters' names. */
export function refuseOutsideExam(needs: Needs, user: User, path: string, request: Request): void {
  if (ALWAYS_OPEN.test(path)) return;
  const exams = closingExamsOf(needs, user);
  const [first] = exams;
  if (!first || exams.some((exam) => isPartOf(needs, exam, path, request))) return;
  throw new HttpError(403, 'in-exam', `The rest of the site is closed while you sit ${first.title}`);
}
