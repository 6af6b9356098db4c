import { idParams, type Route, route, untilClosed } from '../../platform/http/route.ts';
import { importTeams, readImport } from './import-teams.ts';
import { type ImportNeeds, planTeams } from './plan.ts';
import { MAX_FILE_BYTES } from './read-files.ts';
import { teamFiles, teamOutcome, teamPreview } from './schemas.ts';

export function teamImportRoutes(needs: ImportNeeds): Route[] {
  const policy = needs.contestPolicy;
  const takingFiles = {
    access: 'instructor',
    params: idParams,
    body: teamFiles,
    // Four files, in Base64.
    bodyLimit: { bytes: 6 * MAX_FILE_BYTES, cause: 'Each file may be at most 2 MB' },
  } as const;
  return [
    route(
      'POST /contests/:id/teams/preview',
      'Say what importing teams.json and accounts.yaml would do',
      { ...takingFiles, reply: teamPreview },
      async ({ user, params, body, response }) => {
        const contest = policy.openForManaging(user, params.id);
        return planTeams(needs, await readImport(needs, contest, body, untilClosed(response)));
      },
    ),
    route(
      'POST /contests/:id/teams',
      'Import teams and their accounts. Passwords that it makes up are shown only this once',
      { ...takingFiles, reply: teamOutcome },
      async ({ user, params, body, response }) => {
        const signal = untilClosed(response);
        const request = await readImport(needs, policy.openForManaging(user, params.id), body, signal);
        return importTeams(needs, user, request, signal);
      },
    ),
  ];
}
