import { z } from 'zod';
import { notFound } from '../http/http-error.ts';
import { type Route, route } from '../http/route.ts';
import { sendPackageFile } from '../http/send-package-file.ts';
import type { Services } from '../services.ts';
import { isPublicFile } from './public-files.ts';
import { editorial, fileParams, problemDetail, problemSummary, slugParams } from './schemas.ts';
import { describeEditorial, describeProblem, summariseProblems } from './views.ts';

export function problemRoutes(services: Services): Route[] {
  const { catalogue, course, policy } = services;
  return [
    route(
      {
        method: 'get',
        path: '/problems',
        summary: 'List the problems',
        access: 'anyone',
        reply: z.object({ items: z.array(problemSummary) }),
      },
      ({ user }) => {
        const entries = course.inTeachingOrder(policy.listProblems(user));
        return { items: summariseProblems(services, user, entries) };
      },
    ),
    route(
      {
        method: 'get',
        path: '/problems/:slug',
        summary: 'Read a problem',
        access: 'anyone',
        params: slugParams,
        reply: problemDetail,
      },
      ({ user, params }) => describeProblem(services, user, policy.openProblem(user, params.slug)),
    ),
    route(
      {
        method: 'get',
        path: '/problems/:slug/editorial',
        summary: "Read a problem's editorial and accepted solutions",
        access: 'anyone',
        params: slugParams,
        reply: editorial,
      },
      async ({ user, params }) => {
        const entry = policy.openProblem(user, params.slug);
        const problem = await catalogue.load(entry.versionId);
        if (!policy.mayReadEditorial(user, entry, problem)) throw notFound('editorial');
        return describeEditorial(problem, entry.slug);
      },
    ),
    route(
      {
        method: 'get',
        path: '/problems/:slug/files/*path',
        summary: "Fetch a statement's image or PDF, an editorial's image, or an attachment",
        access: 'anyone',
        params: fileParams,
      },
      async ({ user, params: { slug, path }, response }) => {
        const entry = policy.openProblem(user, slug);
        const problem = await catalogue.load(entry.versionId);
        if (!isPublicFile(path, policy.mayReadEditorial(user, entry, problem))) throw notFound('file');
        await sendPackageFile(response, problem.files, path);
      },
    ),
  ];
}
