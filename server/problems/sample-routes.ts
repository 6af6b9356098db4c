import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';
import { z } from 'zod';
import { answerPath, inputPath, type Problem, readBytes } from '../../judge/problem/index.ts';
import type { Viewer } from '../platform/http/access.ts';
import { notFound } from '../platform/http/http-error.ts';
import { type Route, route } from '../platform/http/route.ts';
import { showsDialogues } from './public-files.ts';
import { slugParams, throughContest } from './schemas.ts';
import type { ReadingNeeds } from './views.ts';

/** So that the same samples always make the same archive. */
const UNDATED = { mtime: new Date(2000, 0, 1) };

/** The package's paths, by the names that readers get. */
function sampleFiles(problem: Problem): Map<string, string> {
  const { tests, interactions } = problem;
  if (showsDialogues(problem))
    return new Map(interactions.map((path, index) => [`${index + 1}.interaction`, path]));
  const samples = tests.filter(({ sample }) => sample);
  return new Map(
    samples.flatMap(({ name }, index) => [
      [`${index + 1}.in`, inputPath(name)],
      [`${index + 1}.ans`, answerPath(name)],
    ]),
  );
}

export function sampleRoutes({ catalogue, problemPolicy }: ReadingNeeds): Route[] {
  const reading = { access: 'anyone', params: slugParams, query: throughContest } as const;
  const load = (viewer: Viewer, slug: string, contestId: number | undefined) =>
    catalogue.load(problemPolicy.open(viewer, slug, contestId).versionId);
  return [
    route(
      'GET /problems/:slug/samples.zip',
      "Download all of a problem's samples",
      reading,
      async ({ user, params, query, response }) => {
        const problem = await load(user, params.slug, query.contest);
        const files = sampleFiles(problem);
        if (files.size === 0) throw notFound('sample');
        const zip = new ZipFile();
        for (const [name, path] of files) zip.addBuffer(await readBytes(problem.files, path), name, UNDATED);
        zip.end();
        response.attachment(`${params.slug}-samples.zip`).send(await buffer(zip.outputStream));
      },
    ),
    route(
      'GET /problems/:slug/samples/:name',
      'Download one file of a sample, such as `1.in`, `1.ans` or `1.interaction`',
      { ...reading, params: slugParams.extend({ name: z.string() }) },
      async ({ user, params, query, response }) => {
        const problem = await load(user, params.slug, query.contest);
        const path = sampleFiles(problem).get(params.name);
        if (!path) throw notFound('sample');
        const content = await readBytes(problem.files, path);
        response.attachment(`${params.slug}-${params.name}`).type('text/plain').send(content);
      },
    ),
  ];
}
