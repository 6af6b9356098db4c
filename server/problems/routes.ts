import type { Response } from 'express';
import { z } from 'zod';
import type { Viewer } from '../platform/http/access.ts';
import { HttpError, notFound } from '../platform/http/http-error.ts';
import { idParams, type Route, route } from '../platform/http/route.ts';
import { sendPackageFile } from '../platform/http/send-package-file.ts';
import type { CourseNeeds } from './course/views.ts';
import { describeEditorial, describeHints } from './editorial.ts';
import { siteLanguages } from './offered-languages.ts';
import type { Reading } from './policy.ts';
import { listProblems } from './problem-list.ts';
import { filesAddress, isPublicFile } from './public-files.ts';
import {
  editorial,
  fileParams,
  hints,
  listedProblem,
  problemDetail,
  siteLanguage,
  slugParams,
  throughContest,
  wantedLanguages,
} from './schemas.ts';
import { describeProblem, sayWhy } from './views.ts';

export function problemRoutes(needs: CourseNeeds): Route[] {
  const { catalogue } = needs;
  const policy = needs.problemPolicy;
  const reading = { access: 'anyone', params: slugParams, query: throughContest } as const;

  async function sendFile(viewer: Viewer, entry: Reading, path: string, response: Response) {
    const problem = await catalogue.load(entry.versionId);
    if (!isPublicFile(path, (help) => policy.accessTo(help, viewer, entry, problem).isOpen))
      throw notFound('file');
    await sendPackageFile(response, problem.files, path);
  }

  async function openHelp(help: 'editorial' | 'hints', viewer: Viewer, entry: Reading) {
    const problem = await catalogue.load(entry.versionId);
    const { isOpen, withheld } = policy.accessTo(help, viewer, entry, problem);
    const subject = help === 'hints' ? 'The hints are' : 'The editorial is';
    if (withheld) throw new HttpError(404, 'not-found', `${subject} withheld. ${sayWhy(withheld)}`);
    if (!isOpen) throw notFound(help);
    return problem;
  }

  return [
    route(
      'GET /languages',
      'List the languages that the site knows',
      { access: 'anyone', reply: z.object({ items: z.array(siteLanguage) }) },
      () => ({ items: siteLanguages(needs.executor) }),
    ),
    route(
      'GET /problems',
      "List the problems: the course's in its order, then the rest by number",
      { access: 'anyone', reply: z.object({ items: z.array(listedProblem) }) },
      ({ user }) => ({ items: listProblems(needs, user) }),
    ),
    route(
      'GET /problems/:slug',
      "Read a problem, in the first language of `lang` that it has. Just after a start it waits for the languages' self-tests, unless `wait` is false",
      {
        ...reading,
        query: throughContest.extend({ wait: z.stringbool().default(true), lang: wantedLanguages }),
        reply: problemDetail,
      },
      ({ user, params, query }) =>
        describeProblem(needs, user, policy.open(user, params.slug, query.contest), query),
    ),
    route(
      'GET /problems/:slug/editorial',
      "Read a problem's editorial and accepted solutions",
      { ...reading, reply: editorial },
      async ({ user, params, query }) => {
        const entry = policy.open(user, params.slug, query.contest);
        return describeEditorial(await openHelp('editorial', user, entry), filesAddress(entry));
      },
    ),
    route(
      'GET /problems/:slug/hints',
      "Read a problem's hints, the slightest first",
      { ...reading, reply: hints },
      async ({ user, params, query }) => {
        const entry = policy.open(user, params.slug, query.contest);
        return describeHints(await openHelp('hints', user, entry), filesAddress(entry));
      },
    ),
    route(
      'GET /problems/:slug/files/*path',
      "Fetch a statement's image or PDF, an editorial's image, or an attachment",
      { ...reading, params: fileParams },
      ({ user, params, query, response }) =>
        sendFile(user, policy.open(user, params.slug, query.contest), params.path, response),
    ),
    route(
      'GET /contests/:id/problems/:slug/files/*path',
      'Fetch such a file from the version that a contest holds',
      { access: 'anyone', params: fileParams.extend(idParams.shape) },
      ({ user, params, response }) =>
        sendFile(user, policy.open(user, params.slug, params.id), params.path, response),
    ),
  ];
}
