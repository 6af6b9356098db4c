// The answer to a platform that has asked for something to link to.
import { sum } from '../../../judge/base/index.ts';
import { createSecret } from '../../accounts/credentials.ts';
import { Tickets } from '../../accounts/tickets.ts';
import type { Contest } from '../../contests/contest.ts';
import { toHundredths } from '../../contests/formats/format.ts';
import { HttpError } from '../../platform/http/http-error.ts';
import { MINUTE_MS } from '../../platform/instant.ts';
import type { Course } from './courses.ts';
import { HISTORY_PARAMETERS, type Picking, WHOLE_CLASS } from './messages.ts';
import type { LtiNeeds } from './needs.ts';
import { CLAIM, LINKING_CLAIM } from './vocabulary.ts';

interface Answer {
  platformId: number;
  picking: Picking;
  item: object;
}

const answers = ({ db }: LtiNeeds) => new Tickets<Answer>(db, 'lti-answer', 5 * MINUTE_MS);

/** An assignment's column, as a platform is asked to make it. */
export function describeColumn({ contests, courses }: LtiNeeds, { id, title }: Contest) {
  const points = toHundredths(sum(contests.problemsOf(id).map(({ maxScore }) => maxScore)));
  return {
    label: title,
    scoreMaximum: points || 1,
    resourceId: `assignment-${courses.originOf(id)}`,
    tag: 'grade',
  };
}

/** Without an assignment, it is a link to the class. Returns the page that posts the answer. */
export function prepareAnswer(
  needs: LtiNeeds,
  course: Course,
  picking: Picking,
  contest: Contest | undefined,
  launchUrl: string,
): string {
  const { courses, columns, site } = needs;
  // A second column would count twice in the course's total.
  const hasOwnColumn = contest && columns.of(course.id, contest.id).some(({ isOwn }) => isOwn);
  const item = {
    type: 'ltiResourceLink',
    title: contest?.title ?? site.settings().name,
    url: launchUrl,
    custom: {
      ...HISTORY_PARAMETERS,
      assignment: contest ? String(courses.originOf(contest.id)) : WHOLE_CLASS,
    },
    ...(contest && !hasOwnColumn && { lineItem: describeColumn(needs, contest) }),
  };
  return `/lti/answer/${answers(needs).issue({ platformId: course.platformId, picking, item })}`;
}

export async function signAnswer(needs: LtiNeeds, secret: string): Promise<{ url: string; token: string }> {
  const answer = answers(needs).take(secret);
  const platform = answer && needs.platforms.find(answer.platformId);
  if (!answer || !platform)
    throw new HttpError(410, 'expired', 'This choice has been sent already. Go back to your course');
  const { returnUrl, deploymentId, data } = answer.picking;
  const token = await needs.toolKey.sign({
    iss: platform.clientId,
    aud: platform.issuer,
    nonce: createSecret(),
    [`${CLAIM}message_type`]: 'LtiDeepLinkingResponse',
    [`${CLAIM}version`]: '1.3.0',
    [`${CLAIM}deployment_id`]: deploymentId,
    [`${LINKING_CLAIM}content_items`]: [answer.item],
    [`${LINKING_CLAIM}data`]: data,
  });
  return { url: returnUrl, token };
}
