// What a platform sends, read into this site's terms.
import { z } from 'zod';
import { tidyLine } from '../../platform/fields.ts';
import { isSecureAddress, secureAddress } from '../../platform/http/addresses.ts';
import { HttpError } from '../../platform/http/http-error.ts';
import { CLAIM, type CourseRole, LINKING_CLAIM, roleAtLaunch, roleInList, SPEC } from './vocabulary.ts';

/** The custom parameters that the tool asks for. Platforms expand the ones that they know. */
export const HISTORY_PARAMETERS = {
  context_history: '$Context.id.history',
  canvas_history: '$Canvas.course.previousContextIds',
};

/** In place of an assignment's number. */
export const WHOLE_CLASS = 'all';

/** Moodle's ids are numbers, and not always in quotes. */
export const foreignId = z.union([z.string().min(1).max(255), z.number().transform(String)]);
const text = z
  .unknown()
  .optional()
  .transform((value) => tidyLine(value));
/** A service that cannot be reached safely is as good as absent. */
const serviceUrl = z.string().refine(isSecureAddress).optional().catch(undefined);
const names = { name: text, given_name: text, family_name: text, email: text };

export interface CoursePerson {
  subject: string;
  name: string;
  sortName: string;
  email: string;
  studentId: string;
  role: CourseRole;
}

function namesOf(given: Record<keyof typeof names, string>) {
  const { given_name: first, family_name: last, email } = given;
  return {
    name: given.name || `${first} ${last}`.trim(),
    sortName: first && last ? `${last}, ${first}` : '',
    email,
  };
}

export const listedMember = z
  .object({
    ...names,
    user_id: foreignId,
    roles: z.array(z.string()),
    status: text,
    lis_person_sourcedid: text,
  })
  .transform(
    (member): CoursePerson => ({
      ...namesOf(member),
      subject: member.user_id,
      studentId: member.lis_person_sourcedid,
      role: ['', 'Active'].includes(member.status) ? roleInList(member.roles) : 'none',
    }),
  );

const launchClaims = z.object({
  ...names,
  sub: foreignId,
  version: z.literal('1.3.0'),
  message_type: z.enum(['LtiResourceLinkRequest', 'LtiDeepLinkingRequest']),
  deployment_id: foreignId,
  roles: z.array(z.string()),
  context: z.object({ id: foreignId, label: text, title: text }).optional(),
  resource_link: z.object({ id: foreignId, title: text }).optional().catch(undefined),
  // PHP writes an empty object as a list.
  custom: z.record(z.string(), z.unknown()).catch({}),
  lis: z.object({ person_sourcedid: text }).optional().catch(undefined),
  endpoint: z
    .object({ scope: z.array(z.string()).catch([]), lineitems: serviceUrl, lineitem: serviceUrl })
    .optional()
    .catch(undefined),
  namesroleservice: z.object({ context_memberships_url: serviceUrl }).optional().catch(undefined),
  deep_linking_settings: z
    .object({
      deep_link_return_url: secureAddress,
      accept_types: z.array(z.string()),
      data: z.unknown().optional(),
    })
    .optional(),
});

export interface CourseFacts {
  contextId: string;
  title: string;
  membersUrl: string | null;
  columnsUrl: string | null;
  /** Null if the launch says nothing of grades. */
  scopes: string[] | null;
  /** The contexts that it was copied from, the latest first. */
  history: string[];
}

export interface Link {
  id: string;
  title: string;
  /** The first in the line of copies of the assignment that it names. */
  originId: number | null;
  /** Whether it was made to open the class as a whole. */
  isToClass: boolean;
  columnUrl: string | null;
}

/** A request to pick something, and what its answer must repeat. */
export interface Picking {
  returnUrl: string;
  deploymentId: string;
  data?: unknown;
}

export interface Launch {
  deploymentId: string;
  person: CoursePerson;
  course: CourseFacts | null;
  link: Link | null;
  picking: Picking | null;
}

const PREFIXES = [CLAIM, LINKING_CLAIM, `${SPEC}lti-ags/claim/`, `${SPEC}lti-nrps/claim/`];

/** LTI's claims by their last words, beside the token's plain ones about the person. */
function shorten(token: Record<string, unknown>): Record<string, unknown> {
  const entries = Object.entries(token).flatMap(([name, value]) => {
    const prefix = PREFIXES.find((candidate) => name.startsWith(candidate));
    if (prefix) return [[name.slice(prefix.length), value]];
    return name === 'sub' || Object.hasOwn(names, name) ? [[name, value]] : [];
  });
  return Object.fromEntries(entries);
}

function historyIn(custom: Record<string, unknown>): string[] {
  const lists = Object.keys(HISTORY_PARAMETERS).map((name) => tidyLine(custom[name], 4000));
  return lists.flatMap((list) => list.split(/ ?, ?/)).filter((id) => id !== '' && !id.startsWith('$'));
}

function malformed(cause: string): HttpError {
  return new HttpError(
    400,
    'invalid-launch',
    `The platform's message is not one that this site takes: ${cause}`,
  );
}

export function readLaunch(token: Record<string, unknown>): Launch {
  const { data: claims, error } = launchClaims.safeParse(shorten(token));
  if (!claims) throw malformed(`its claim ${error.issues[0]?.path.join('.')} is missing or wrong`);
  const { context, custom, endpoint, deployment_id: deploymentId } = claims;
  const isPicking = claims.message_type === 'LtiDeepLinkingRequest';
  const link = isPicking ? undefined : claims.resource_link;
  const settings = isPicking ? claims.deep_linking_settings : undefined;
  if (!isPicking && !link) throw malformed('it has no resource_link');
  if (isPicking && !settings?.accept_types.includes('ltiResourceLink')) throw malformed('it takes no links');
  return {
    deploymentId,
    person: {
      ...namesOf(claims),
      subject: claims.sub,
      studentId: claims.lis?.person_sourcedid ?? '',
      role: roleAtLaunch(claims.roles),
    },
    course: context
      ? {
          contextId: context.id,
          title: tidyLine(context.title || context.label, 100) || 'Course',
          membersUrl: claims.namesroleservice?.context_memberships_url ?? null,
          columnsUrl: endpoint?.lineitems ?? null,
          scopes: endpoint?.scope ?? null,
          history: historyIn(custom),
        }
      : null,
    link: link
      ? {
          ...link,
          originId: Number(custom.assignment) || null,
          isToClass: custom.assignment === WHOLE_CLASS,
          columnUrl: endpoint?.lineitem ?? null,
        }
      : null,
    picking: settings
      ? { returnUrl: settings.deep_link_return_url, deploymentId, data: settings.data }
      : null,
  };
}
