import type { Logger } from 'pino';
import type { AccountJoiner, SignInNeeds } from '../../accounts/needs.ts';
import type { Site } from '../../accounts/site.ts';
import type { ClassNeeds } from '../needs.ts';
import type { CourseMembers } from './course-members.ts';
import type { Courses } from './courses.ts';
import type { Columns } from './grades/columns.ts';
import type { Outbox } from './grades/outbox.ts';
import type { PlatformClient } from './platform-client.ts';
import type { Platforms } from './platforms.ts';
import type { ToolKey } from './tool-key.ts';

export interface LtiNeeds extends ClassNeeds, SignInNeeds {
  log: Logger;
  site: Site;
  joiner: AccountJoiner;
  platforms: Platforms;
  courses: Courses;
  courseMembers: CourseMembers;
  columns: Columns;
  outbox: Outbox;
  toolKey: ToolKey;
  platformClient: PlatformClient;
}
