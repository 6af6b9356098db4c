// A problem as a whole: creating, verifying, publishing and deleting it.

import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { readProblem, SETTINGS_FILE } from '../../../judge/problem/index.ts';
import type { User } from '../../platform/http/access.ts';
import { forbidden, HttpError } from '../../platform/http/http-error.ts';
import { type Route, route } from '../../platform/http/route.ts';
import { slugParams, VISIBILITIES } from '../schemas.ts';
import { Edit } from './edit.ts';
import type { AuthoringNeeds } from './needs.ts';
import { publish } from './publishing.ts';
import { checkSlugIsFree, conflict, createProblem, latestRevision } from './revisions.ts';
import { basedOn, managedProblem, newProblem, problemDraft, verification } from './schemas.ts';
import { blankPackage } from './settings.ts';
import { describeDraft, summariseManaged } from './views.ts';

export const PROBLEM_PATH = '/authoring/problems/:slug';
export const FOR_STAFF = { access: 'instructor', params: slugParams } as const;

async function clonePackage(
  { problemPolicy, catalogue }: AuthoringNeeds,
  user: User,
  slug: string,
  title: string,
): Promise<Edit> {
  const original = problemPolicy.open(user, slug);
  if (!problemPolicy.mayClone(user, original))
    throw forbidden('You may clone only your own problems and the shipped ones');
  const version = await catalogue.load(original.versionId);
  const edit = new Edit(version.files);
  await edit.setYaml('problem.yaml', { name: title, uuid: randomUUID() });
  await edit.dropTestPlan();
  // A copy is often made to be graded, so Explain must not give its tests away.
  await edit.setYaml(SETTINGS_FILE, { explain: version.allowExplain && 'safe' });
  return edit;
}

export function authoringProblemRoutes(needs: AuthoringNeeds): Route[] {
  const { db, problemPolicy, catalogue, verifications, audit } = needs;
  return [
    route(
      'GET /authoring/problems',
      'List the problems that you manage, newest first, and those that you may clone',
      {
        access: 'instructor',
        reply: z.object({
          items: z.array(managedProblem),
          cloneable: z.array(managedProblem.pick({ slug: true, title: true })),
        }),
      },
      ({ user }) => {
        const visible = problemPolicy.list(user);
        const managed = visible.filter((entry) => problemPolicy.isStaffOf(user, entry));
        return {
          items: managed.reverse().map((entry) => summariseManaged(needs, entry)),
          cloneable: visible.filter((entry) => problemPolicy.mayClone(user, entry)),
        };
      },
    ),
    route(
      'POST /authoring/problems',
      'Create a draft, blank or as a copy',
      { access: 'instructor', body: newProblem, reply: problemDraft, status: 201 },
      async ({ user, body: { slug, title, kind, cloneOf } }) => {
        const { files } = await (cloneOf
          ? clonePackage(needs, user, cloneOf, title)
          : blankPackage(title, kind));
        const problem = await readProblem(files, title);
        checkSlugIsFree(needs, slug);
        const stored = await needs.catalogue.storePackage(problem);
        const entry = createProblem(needs, user, slug, stored, cloneOf ? `a copy of ${cloneOf}` : kind);
        return describeDraft(needs, entry.id);
      },
    ),
    route(
      `GET ${PROBLEM_PATH}`,
      "Read a problem's latest revision",
      { ...FOR_STAFF, reply: problemDraft },
      ({ user, params }) => describeDraft(needs, problemPolicy.openForEditing(user, params.slug).id),
    ),
    route(
      `DELETE ${PROBLEM_PATH}`,
      'Delete a problem that nothing refers to',
      FOR_STAFF,
      ({ user, params }) =>
        db.transaction(() => {
          const { id, slug } = problemPolicy.openForEditing(user, params.slug);
          if (!catalogue.canDelete(id)) {
            throw new HttpError(
              409,
              'in-use',
              'A problem that is shipped, or in use, can only be withdrawn as a draft',
            );
          }
          catalogue.delete(id);
          audit.record(user, 'deleted the problem', slug);
        }),
    ),
    route(
      `POST ${PROBLEM_PATH}/publish`,
      'Publish the latest revision as private or public, or withdraw the problem as a draft',
      { ...FOR_STAFF, body: basedOn.extend({ visibility: z.enum(VISIBILITIES) }), reply: problemDraft },
      async ({ user, params, body }) => {
        const entry = problemPolicy.openForEditing(user, params.slug);
        await publish(needs, user, entry, body.revision, body.visibility);
        return describeDraft(needs, entry.id);
      },
    ),
    route(
      `POST ${PROBLEM_PATH}/discard`,
      'Go back to the published revision',
      { ...FOR_STAFF, body: basedOn, reply: problemDraft },
      ({ user, params, body }) => {
        const entry = problemPolicy.openForEditing(user, params.slug);
        if (latestRevision(entry) !== body.revision) throw conflict('The problem');
        catalogue.setCurrentVersion(entry.id, entry.versionId);
        audit.record(user, 'discarded the changes to', entry.slug);
        return describeDraft(needs, entry.id);
      },
    ),
    ...(['GET', 'POST'] as const).map((method) =>
      route(
        `${method} ${PROBLEM_PATH}/verification`,
        method === 'POST' ? 'Start verifying the latest revision' : "The latest revision's verification",
        { ...FOR_STAFF, reply: verification },
        ({ user, params }) => {
          const entry = problemPolicy.openForEditing(user, params.slug);
          if (method === 'POST') verifications.start(entry.id, latestRevision(entry));
          return verifications.stateOf(entry.id, latestRevision(entry));
        },
      ),
    ),
  ];
}
