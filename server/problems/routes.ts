import type { Response } from 'express';
import { z } from 'zod';
import type { Viewer } from '../platform/http/access.ts';
import { HttpError, notFound } from '../platform/http/http-error.ts';
import { idParams, type Route, route } from '../platform/http/route.ts';
import { sendPackageFile } from '../platform/http/send-package-file.ts';
import type { CourseNeeds } from './course/views.ts';
import { siteLanguages } from './offered-languages.ts';
import type { Reading } from './policy.ts';
import { listProblems } from './problem-list.ts';
import { filesAddress, isPublicFile } from './public-files.ts';
import {
  editorial,
  fileParams,
  listedProblem,
  problemDetail,
  siteLanguage,
  slugParams,
  throughContest,
  wantedLanguages,
} from './schemas.ts';
import { describeEditorial, describeProblem, sayWhy } from './views.ts';

export function problemRoutes(needs: CourseNeeds): Route[] {
  const { catalogue } = needs;
  const policy = needs.problemPolicy;
  const reading = { access: 'anyone', params: slugParams, query: throughContest } as const;

  async function sendFile(viewer: Viewer, entry: Reading, path: string, response: Response) {
    const problem = await catalogue.load(entry.versionId);
    if (!isPublicFile(path, policy.accessTo('editorial', viewer, entry, problem).isOpen))
      throw notFound('file');
    await sendPackageFile(response, problem.files, path);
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
        const problem = await catalogue.load(entry.versionId);
        const { isOpen, withheld } = policy.accessTo('editorial', user, entry, problem);
        if (withheld) throw new HttpError(404, 'not-found', `The editorial is withheld. ${sayWhy(withheld)}`);
        if (!isOpen) throw notFound('editorial');
        return describeEditorial(problem, filesAddress(entry));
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
