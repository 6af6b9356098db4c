import { CourseMembers } from './course-members.ts';
import { Courses } from './courses.ts';
import { Columns } from './grades/columns.ts';
import { GradeReturn } from './grades/grade-return.ts';
import { Outbox } from './grades/outbox.ts';
import { MemberSync } from './member-sync.ts';
import type { LtiNeeds } from './needs.ts';
import { PlatformClient } from './platform-client.ts';
import { Platforms } from './platforms.ts';
import { ToolKey } from './tool-key.ts';

function ownParts({ db }: Pick<LtiNeeds, 'db'>) {
  const toolKey = new ToolKey(db);
  return {
    platforms: new Platforms(db),
    courses: new Courses(db),
    courseMembers: new CourseMembers(db),
    columns: new Columns(db),
    outbox: new Outbox(db),
    toolKey,
    platformClient: new PlatformClient(toolKey),
  };
}

/** All that the feature's routes and chores are given. Nothing runs until a platform is registered. */
export function createLti(given: Omit<LtiNeeds, keyof ReturnType<typeof ownParts>>) {
  const needs: LtiNeeds = { ...given, ...ownParts(given) };
  return { ...needs, memberSync: new MemberSync(needs), gradeReturn: new GradeReturn(needs) };
}
