import { z } from 'zod';
import { filledLine } from '../../platform/fields.ts';
import { secureAddress } from '../../platform/http/addresses.ts';
import { copyRequest } from '../schemas.ts';

const deploymentIds = z.array(filledLine(255)).max(200, 'must name at most 200');

export const platformForm = z.object({
  name: filledLine(100),
  issuer: filledLine(500),
  clientId: filledLine(255),
  deploymentIds: deploymentIds.min(1, 'must name at least one'),
  authorizationUrl: secureAddress,
  tokenUrl: secureAddress,
  keySetUrl: secureAddress,
});

/** No deployment means any: a platform that registers itself may not know its own yet. */
export const platformSettings = platformForm.extend({ deploymentIds });
export type PlatformSettings = z.infer<typeof platformSettings>;

/** People are known by the issuer and the client id, so those stay. */
export const platformChange = platformSettings.omit({ issuer: true, clientId: true });

export const platformView = platformSettings.extend({ id: z.number(), courseCount: z.number() });
export type Platform = z.infer<typeof platformView>;

export const platformList = z.object({
  items: z.array(platformView),
  /** What a platform's administrator enters by hand. */
  tool: z.object({
    loginUrl: z.string(),
    launchUrl: z.string(),
    keySetUrl: z.string(),
    customParameters: z.string(),
  }),
});
export type PlatformList = z.infer<typeof platformList>;

const classChoice = z.object({ id: z.number(), name: z.string() });

/** A launch that needs a decision, or that cannot open what it names. */
export const visitView = z.object({
  platform: z.string(),
  course: z.string(),
  /** The link's title. Null when the platform asks for something to link to. */
  link: z.string().nullable(),
  /** Why nothing can be done. Null for an instructor. */
  obstacle: z.string().nullable(),
  /** Null until the course has one that the viewer can open. */
  class: classChoice.extend({ isArchived: z.boolean() }).nullable(),
  /** Set once the link opens something. */
  destination: z.string().nullable(),
  /** Null once the class has assignments, and until it is archived. */
  choices: z
    .object({
      /** Whether the course is a copy of one that has a class. */
      isCopy: z.boolean(),
      /** Those of the courses that it was copied from come first. */
      toCopy: z.array(classChoice.extend({ isOriginal: z.boolean() })),
      toConnect: z.array(classChoice),
    })
    .nullable(),
});
export type VisitView = z.infer<typeof visitView>;

export const classSetUp = z.discriminatedUnion('way', [
  z.object({ way: z.literal('new') }),
  z.object({ way: z.literal('connect'), classId: z.number() }),
  copyRequest.extend({ way: z.literal('copy'), classId: z.number() }),
]);
export type ClassSetUp = z.infer<typeof classSetUp>;

const studentName = z.object({ userId: z.number(), name: z.string() });

export const assignmentReturn = z.object({
  id: z.number(),
  title: z.string(),
  isPaused: z.boolean(),
  /** Grades wait for an assignment's start, and for an exam's end. */
  isHeld: z.boolean(),
  /** Why it has no column. */
  fault: z.string().nullable(),
  arrived: z.number(),
  missing: z.array(
    studentName.extend({
      score: z.number(),
      maxScore: z.number(),
      state: z.enum(['waiting', 'refused', 'overridden']),
      cause: z.string().nullable(),
    }),
  ),
});
export type AssignmentReturn = z.infer<typeof assignmentReturn>;

export const courseStatus = z.object({
  platform: z.string(),
  course: z.string(),
  syncedAt: z.iso.datetime().nullable(),
  syncFault: z.string().nullable(),
  /** The class's students who are not in the course, and whose grades cannot go there. */
  outsiders: z.array(studentName),
  assignments: z.array(assignmentReturn),
  links: z.array(z.object({ id: z.number(), title: z.string(), opens: z.string().nullable() })),
});
export type CourseStatus = z.infer<typeof courseStatus>;
