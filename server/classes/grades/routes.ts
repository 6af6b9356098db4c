import { pipeline } from 'node:stream/promises';
import type { Response } from 'express';
import { z } from 'zod';
import type { Contest } from '../../contests/contest.ts';
import type { User } from '../../platform/http/access.ts';
import { idParams, type Route, route } from '../../platform/http/route.ts';
import { SEPARATORS } from '../../platform/spreadsheet.ts';
import type { ClassNeeds } from '../needs.ts';
import { gradebookCsv } from './csv.ts';
import { readGradebook } from './gradebook.ts';
import { canvasCsv, moodleCsv } from './platform-csv.ts';
import { gradebook } from './schemas.ts';
import { archiveSources, safeFileName } from './sources-archive.ts';

const PLATFORM_LAYOUTS = { canvas: canvasCsv, moodle: moodleCsv };

export function gradebookRoutes(needs: ClassNeeds): Route[] {
  const { classes, classPolicy, contests, contestPolicy, audit } = needs;
  const sendSources = async (user: User, name: string, assignments: Contest[], response: Response) => {
    const archive = await archiveSources(needs, assignments);
    audit.record(user, 'exported the sources of', name);
    response.attachment(`${safeFileName(name)} sources.zip`.trim());
    // It fails when the caller leaves, and then nobody is there to tell.
    await pipeline(archive, response).catch(() => response.destroy());
  };
  const forStaff = { access: 'staff', params: idParams } as const;
  return [
    route(
      'GET /classes/:id/gradebook',
      "Read a class's grades. A student gets only their own",
      { access: 'user', params: idParams, reply: gradebook },
      ({ user, params }) => readGradebook(needs, user, classPolicy.open(user, params.id)),
    ),
    route(
      'GET /classes/:id/gradebook.csv',
      "Download a class's grades for a spreadsheet, or with `layout` for Canvas or Moodle",
      {
        ...forStaff,
        query: z.object({
          separator: z.enum(SEPARATORS).default('comma'),
          layout: z.enum(['canvas', 'moodle']).optional(),
        }),
      },
      async ({ user, params, query: { separator, layout }, response }) => {
        const found = classPolicy.openAsStaff(user, params.id);
        const grades = await readGradebook(needs, user, found);
        const csv = layout
          ? PLATFORM_LAYOUTS[layout](grades, classes.members(found.id))
          : gradebookCsv(grades, separator);
        audit.record(user, 'exported the grades of', found.name);
        const fileName = `${found.name.replace(/[^\p{L}\p{N}]+/gu, ' ')} grades${layout ? ` for ${layout}` : ''}.csv`;
        response.attachment(fileName.trim()).send(csv);
      },
    ),
    route(
      'GET /classes/:id/sources.zip',
      'Download every source that a class has submitted',
      forStaff,
      (call) => {
        const { id, name } = classPolicy.openAsStaff(call.user, call.params.id);
        return sendSources(call.user, name, contests.ofClass(id), call.response);
      },
    ),
    route(
      'GET /contests/:id/sources.zip',
      "Download every source of a contest's participants",
      forStaff,
      (call) => {
        const contest = contestPolicy.openAsStaff(call.user, call.params.id);
        return sendSources(call.user, contest.title, [contest], call.response);
      },
    ),
  ];
}
