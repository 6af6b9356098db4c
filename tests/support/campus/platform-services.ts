// A learning platform's services, with the habits of Canvas and of Moodle.
import { randomUUID } from 'node:crypto';
import express from 'express';

export const SPEC = 'https://purl.imsglobal.org/spec/';
export const GRADE_SCOPES = ['lineitem', 'lineitem.readonly', 'score', 'result.readonly'].map(
  (name) => `${SPEC}lti-ags/scope/${name}`,
);
const MEMBERS_SCOPE = `${SPEC}lti-nrps/scope/contextmembership.readonly`;
const CANVAS_SUBMISSION = 'https://canvas.instructure.com/lti/submission';
const MEDIA = 'application/vnd.ims.';
const CANVAS_PAGE = 50;

const LIS = 'http://purl.imsglobal.org/vocab/lis/v2/';
const [INSTRUCTOR, LEARNER] = ['Instructor', 'Learner'].map((name) => `${LIS}membership#${name}`);

export function rolesOf({ isCanvas }, role: string, place: 'launch' | 'list') {
  if (!isCanvas && place === 'list') return [role === 'teacher' ? 'Instructor' : 'Learner'];
  return {
    teacher: [INSTRUCTOR],
    admin: [INSTRUCTOR, `${LIS}system/person#Administrator`],
    assistant: isCanvas ? [INSTRUCTOR, `${LIS}membership/Instructor#TeachingAssistant`] : [INSTRUCTOR],
    student: [LEARNER, `${LIS}institution/person#Instructor`],
    test: [LEARNER, 'http://purl.imsglobal.org/vocab/lti/system/person#TestUser'],
    observer: [`${LIS}membership#Mentor`],
  }[role];
}

function refuse(status: number, message: string) {
  throw Object.assign(new Error(message), { status });
}

function takeScore({ isCanvas }, course, column, score) {
  const { userId, scoreGiven, scoreMaximum, timestamp, gradingProgress } = score;
  if (!/^\d{4}-.*\.\d{3}(Z|[+-]\d\d:\d\d)$/.test(timestamp) || !score.activityProgress)
    refuse(400, 'Incorrect score');
  if (course.isConcluded) refuse(422, 'This course has concluded');
  if (column.isUnpublished) refuse(422, 'This assignment is still unpublished');
  if (!['student', 'test'].includes(course.members.get(userId)?.role))
    refuse(isCanvas ? 422 : 400, 'User is not a student');
  const old = column.grades.get(userId) ?? { at: 0, attempts: 0, history: [] };
  const at = Date.parse(timestamp);
  if (isCanvas && at < old.at) refuse(400, 'Provided timestamp is before the last updated timestamp');
  if (!isCanvas && Math.floor(at / 1000) <= Math.floor(old.at / 1000))
    refuse(409, 'Refusing score with an earlier timestamp');
  const attempts = old.attempts + Number(isCanvas && score[CANVAS_SUBMISSION]?.new_submission !== false);
  if (attempts > (column.allowedAttempts ?? Number.POSITIVE_INFINITY))
    refuse(422, 'The maximum number of attempts has been reached');
  const isErased = gradingProgress !== 'FullyGraded' || typeof scoreGiven !== 'number';
  const given = isErased ? null : (scoreGiven * column.scoreMaximum) / scoreMaximum;
  const isKept = !isCanvas && old.isOverridden;
  column.grades.set(userId, {
    ...old,
    at,
    attempts,
    score: isKept ? old.score : given,
    history: [...old.history, given],
    last: score,
  });
}

export function serviceRoutes(platform) {
  const router = express.Router();
  const scopesOfTokens = new Map<string, string[]>();
  platform.forgetTokens = () => scopesOfTokens.clear();

  router.post('/token', express.urlencoded(), async ({ body }, response) => {
    const { clientId, tokenUrl } = platform.registration;
    const options = {
      issuer: clientId,
      subject: clientId,
      audience: tokenUrl,
      maxTokenAge: 300,
      requiredClaims: ['jti', 'exp'],
    };
    await platform
      .verifyFromTool(body.client_assertion, options)
      .catch(() => refuse(400, `invalid_request ${body.client_assertion}`));
    const scopes = body.scope.split(' ');
    if (!scopes.every((scope) => [...platform.gradeScopes, MEMBERS_SCOPE].includes(scope)))
      refuse(400, 'invalid_scope');
    const token = `token-${randomUUID()}`;
    scopesOfTokens.set(token, scopes);
    response.json({ access_token: token, token_type: 'Bearer', expires_in: 3600 });
  });

  /** `scopes` are the last words of those that will do. */
  function service(method: 'get' | 'post', path: string, scopes: string[], type: string, answer) {
    router[method](`/courses/:course${path}`, express.json({ type: '*/*' }), async (request, response) => {
      platform.requests.push(`${method} ${request.path}`);
      const trouble = platform.trouble(request);
      if (trouble === 'cut') return request.socket.destroy();
      if (typeof trouble === 'number')
        refuse(
          trouble,
          trouble === 403 ? 'Rate Limit Exceeded' : `Trouble with ${request.get('Authorization')}`,
        );
      if (trouble instanceof Promise) await trouble;
      const granted = scopesOfTokens.get(request.get('Authorization')?.replace('Bearer ', '')) ?? [];
      if (!granted.some((scope) => scopes.includes(scope.split('/').at(-1)))) refuse(401, 'Not authorised');
      if (!request.get('User-Agent')?.startsWith('powjudge')) refuse(403, 'No user agent');
      if (request.get(method === 'get' ? 'Accept' : 'Content-Type') !== MEDIA + type)
        refuse(400, 'Wrong media type');
      if (!platform.isCanvas && request.query.type_id !== '7') refuse(401, 'No type_id');
      const course = platform.courses.get(request.params.course);
      const column = course.columns.find(({ id }) => id === request.params.column);
      if (request.params.column && !column) refuse(404, 'Not found');
      const reply = answer({ course, column, request, response });
      if (trouble === 'lose the reply') request.socket.destroy();
      else response.json(reply ?? {});
    });
  }

  const describe = (course, { label, scoreMaximum, resourceId, tag, id }) => ({
    id: platform.serviceUrl(course, `/columns/${id}`),
    label,
    scoreMaximum,
    resourceId,
    tag,
  });
  service(
    'get',
    '/members',
    ['contextmembership.readonly'],
    'lti-nrps.v2.membershipcontainer+json',
    ({ course, request, response }) => {
      const listed = [...course.members.values()].filter(
        ({ role, isSuspended }) => !['admin', 'test'].includes(role) && (platform.isCanvas || !isSuspended),
      );
      const [from, size] = [Number(request.query.from ?? 0), platform.isCanvas ? CANVAS_PAGE : listed.length];
      const next = platform.nextPageUrl ?? `${platform.serviceUrl(course, '/members')}?from=${from + size}`;
      if (from + size < listed.length)
        response.set(
          'Link',
          `<${platform.serviceUrl(course, '/members')}>; rel="first",<${next}>; rel="next"`,
        );
      const members = listed
        .slice(from, from + size)
        .map(({ id, role, name, email, studentId, isSuspended }) => ({
          ...{ user_id: platform.isCanvas ? id : Number(id), name, email, lis_person_sourcedid: studentId },
          ...{ roles: rolesOf(platform, role, 'list'), status: isSuspended ? 'Inactive' : 'Active' },
        }));
      return { members };
    },
  );
  service(
    'get',
    '/columns',
    ['lineitem', 'lineitem.readonly'],
    'lis.v2.lineitemcontainer+json',
    ({ course, request: { query } }) =>
      course.columns
        .filter(({ resourceId }) => !query.resource_id || resourceId === query.resource_id)
        .map((column) => describe(course, column)),
  );
  service('post', '/columns', ['lineitem'], 'lis.v2.lineitem+json', ({ course, request }) =>
    describe(course, platform.addColumn(course, request.body)),
  );
  service('post', '/columns/:column/scores', ['score'], 'lis.v1.score+json', ({ course, column, request }) =>
    takeScore(platform, course, column, request.body),
  );
  service(
    'get',
    '/columns/:column/results',
    ['result.readonly'],
    'lis.v2.resultcontainer+json',
    ({ column, request: { query } }) =>
      [...column.grades]
        .filter(([userId]) => !query.user_id || userId === query.user_id)
        .map(([userId, { score, last }]) => ({
          userId,
          resultScore: score,
          resultMaximum: (platform.isCanvas ? column : (last ?? column)).scoreMaximum,
        })),
  );
  return router;
}
