// A learning platform on loopback, as strict as Canvas or Moodle is known to be.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import express from 'express';
import { createLocalJWKSet, exportJWK, generateKeyPair, jwtVerify, SignJWT } from 'jose';
import { succeed } from '../term.ts';
import { GRADE_SCOPES, rolesOf, SPEC, serviceRoutes } from './platform-services.ts';
import { Visitor } from './visitor.ts';

export const FLAVOURS = ['canvas', 'moodle'] as const;
export const CLAIM = `${SPEC}lti/claim/`;

const HEAD = '<!doctype html><title>Course</title><link rel="icon" href="data:,">';
let clientCount = 0;

export async function makeKey() {
  return { ...(await generateKeyPair('RS256')), kid: randomUUID() };
}

function postingPage(action: string, fields: object, target = '_self') {
  const inputs = Object.entries(fields).map(
    ([name, value]) => `<input type="hidden" name="${name}" value="${value}">`,
  );
  return `${HEAD}<form method="post" target="${target}" action="${action}">${inputs.join('')}</form>
    ${target === 'tool' ? '<iframe title="Tool" name="tool" width="800" height="500"></iframe>' : ''}
    <script>document.forms[0].submit()</script>`;
}

export class TestPlatform {
  courses = new Map();
  requests: string[] = [];
  gradeScopes = GRADE_SCOPES;
  /** For each call of a service: a status, 'cut', 'lose the reply', a promise to wait for, or nothing. */
  trouble = (_request): unknown => undefined;
  nextPageUrl: string | undefined;
  keys = [];
  #launches = new Map();
  #count = 0;

  static async start(flavour: string, siteUrl: string) {
    const platform = Object.assign(new TestPlatform(), {
      isCanvas: flavour === 'canvas',
      siteUrl,
      keys: [await makeKey()],
    });
    platform.server = platform.#app().listen(0, '127.0.0.1');
    await once(platform.server, 'listening');
    // Another host name than the site's, so that a browser takes it for another site.
    const url = `http://localhost:${platform.server.address().port}`;
    const registration = {
      name: platform.isCanvas ? 'Canvas' : 'Moodle',
      issuer: platform.isCanvas ? 'https://canvas.instructure.com' : url,
      clientId: `client-${++clientCount}`,
      deploymentIds: ['1'],
      ...{ authorizationUrl: `${url}/auth`, tokenUrl: `${url}/token`, keySetUrl: `${url}/keys` },
    };
    return Object.assign(platform, { url, registration });
  }

  static async registeredBy(admin, flavour: string) {
    const platform = await TestPlatform.start(flavour, admin.url);
    return Object.assign(platform, {
      id: (await succeed(admin.post('/admin/lti-platforms', platform.registration))).id,
    });
  }

  close() {
    this.server.close().closeAllConnections();
  }

  /** Ids are small numbers, the same on every platform. */
  #newId() {
    return String(++this.#count);
  }

  addCourse(title = 'Algorithms') {
    const course = { id: this.#newId(), title, members: new Map(), columns: [], links: [], history: [] };
    this.courses.set(course.id, course);
    return course;
  }

  /** Contexts, links and columns get new ids. What the links say stays. */
  copyCourse(old, title: string) {
    const course = Object.assign(this.addCourse(title), { history: [old.id, ...old.history] });
    for (const { column, ...link } of old.links) this.addLink(course, { ...link, lineItem: column });
    return course;
  }

  enrol(course, role: string, details = {}) {
    const id = details.id ?? this.#newId();
    const member = {
      name: `Person ${id}`,
      email: `${role}.${id}@${this.registration.clientId}.example`,
      ...details,
      id,
      role,
    };
    course.members.set(id, member);
    return member;
  }

  addColumn(course, { label, scoreMaximum, resourceId, tag }) {
    const column = { id: this.#newId(), label, scoreMaximum, resourceId, tag, grades: new Map() };
    course.columns.push(column);
    return column;
  }

  addLink(course, { title = 'Exercises', custom = {}, lineItem = undefined } = {}) {
    const link = { id: this.#newId(), title, custom, column: lineItem && this.addColumn(course, lineItem) };
    course.links.push(link);
    return link;
  }

  serviceUrl(course, path: string) {
    return `${this.url}/courses/${course.id}${path}${this.isCanvas ? '' : '?type_id=7'}`;
  }

  async verifyFromTool(token: string, options: object) {
    const keySet = await (await fetch(`${this.siteUrl}/lti/keys`)).json();
    return (await jwtVerify(token, createLocalJWKSet(keySet), options)).payload;
  }

  /** Without a link, it asks for something to link to. `sign` can spoil the token. */
  loginFields(course, member, link?, sign = (claims) => this.sign(claims)) {
    const hint = randomUUID();
    this.#launches.set(hint, { course, member, link, sign });
    const { issuer: iss, clientId: client_id } = this.registration;
    return {
      iss,
      client_id,
      login_hint: member.id,
      lti_message_hint: hint,
      target_link_uri: `${this.siteUrl}/lti/launch`,
    };
  }

  /** The address of a course's page that launches the tool, in a frame or in the window. */
  pageOf(course, member, link, { isFramed }) {
    return `${this.url}/page?${new URLSearchParams({ ...this.loginFields(course, member, link), ...(isFramed && { target: 'tool' }) })}`;
  }

  /** In a browser of their own, which is returned with the page that it has reached. */
  async launch(course, member, link?, sign?) {
    const visitor = new Visitor(this.siteUrl);
    const page = await visitor.go(`${this.siteUrl}/lti/login`, this.loginFields(course, member, link, sign));
    const user = await visitor.whoAmI();
    return Object.assign(visitor, { page, path: page.path, ticket: page.path.split('#')[1], user });
  }

  sign(claims: object, { kid, privateKey } = this.keys.at(-1)) {
    return new SignJWT(claims).setProtectedHeader({ alg: 'RS256', kid }).sign(privateKey);
  }

  #claimsOf({ course, member, link }, nonce: string) {
    const { issuer, clientId } = this.registration;
    const now = Math.floor(Date.now() / 1000);
    const history = {
      context_history: course.history.join(),
      canvas_history: '$Canvas.course.previousContextIds',
    };
    const settings = {
      deep_link_return_url: `${this.url}/return/${course.id}`,
      accept_types: ['ltiResourceLink'],
      data: 'as it came',
    };
    return {
      ...{
        iss: issuer,
        aud: clientId,
        sub: member.id,
        iat: now,
        exp: now + 60,
        nonce,
        name: member.name,
        email: member.email,
      },
      [`${CLAIM}message_type`]: link ? 'LtiResourceLinkRequest' : 'LtiDeepLinkingRequest',
      [`${CLAIM}version`]: '1.3.0',
      [`${CLAIM}lis`]: { person_sourcedid: member.studentId },
      [`${CLAIM}deployment_id`]: '1',
      [`${CLAIM}roles`]: rolesOf(this, member.role, 'launch'),
      [`${CLAIM}context`]: { id: course.id, title: course.title },
      [`${CLAIM}custom`]: { ...link?.custom, ...(this.isCanvas && history) },
      ...(link
        ? { [`${CLAIM}resource_link`]: { id: link.id, title: link.title } }
        : { [`${SPEC}lti-dl/claim/deep_linking_settings`]: settings }),
      [`${SPEC}lti-nrps/claim/namesroleservice`]: {
        context_memberships_url: this.serviceUrl(course, '/members'),
      },
      [`${SPEC}lti-ags/claim/endpoint`]: {
        scope: this.gradeScopes,
        lineitems: this.serviceUrl(course, '/columns'),
        lineitem: link?.column && this.serviceUrl(course, `/columns/${link.column.id}`),
      },
    };
  }

  async #authorize({ query }, response) {
    const launch = this.#launches.get(query.lti_message_hint);
    this.#launches.delete(query.lti_message_hint);
    const wanted = {
      ...{ scope: 'openid', response_type: 'id_token', response_mode: 'form_post', prompt: 'none' },
      ...{
        client_id: this.registration.clientId,
        redirect_uri: `${this.siteUrl}/lti/launch`,
        login_hint: launch?.member.id,
      },
    };
    const wrong = Object.keys(wanted).find((name) => query[name] !== wanted[name]);
    if (wrong) throw new Error(`${wrong} is wrong`);
    response.send(
      postingPage(query.redirect_uri, {
        state: query.state,
        id_token: await launch.sign(this.#claimsOf(launch, query.nonce)),
      }),
    );
  }

  async #takeChoice({ body, params }, response) {
    const { issuer, clientId } = this.registration;
    const answer = await this.verifyFromTool(body.JWT, {
      issuer: clientId,
      audience: issuer,
      requiredClaims: ['nonce', 'exp'],
    });
    const told = [
      `${CLAIM}message_type`,
      `${CLAIM}version`,
      `${CLAIM}deployment_id`,
      `${SPEC}lti-dl/claim/data`,
    ].map((name) => answer[name]);
    if (told.join() !== 'LtiDeepLinkingResponse,1.3.0,1,as it came')
      throw new Error(`The answer says ${told}`);
    const [item] = answer[`${SPEC}lti-dl/claim/content_items`];
    if (Object.values(item.custom).some((value) => typeof value !== 'string'))
      throw new Error('A custom value is no text');
    response.send(`${HEAD}<p>Added ${this.addLink(this.courses.get(params.course), item).title}</p>`);
  }

  #app() {
    const app = express();
    const requireToken = (request, _response, next) =>
      next(request.get('Authorization') === 'Bearer to-register' ? undefined : new Error('No token'));
    app.get('/keys', async (_request, response) => {
      const keys = this.keys.map(async ({ publicKey, kid }) => ({
        ...(await exportJWK(publicKey)),
        kid,
        alg: 'RS256',
        use: 'sig',
      }));
      response.json({ keys: await Promise.all(keys) });
    });
    app.get('/page', ({ query: { target, ...fields } }, response) =>
      response.send(postingPage(`${this.siteUrl}/lti/login`, fields, target)),
    );
    app.get('/auth', (request, response) => this.#authorize(request, response));
    app.post('/return/:course', express.urlencoded(), (request, response) =>
      this.#takeChoice(request, response),
    );
    app.get('/configuration', requireToken, (_request, response) => {
      const { issuer, authorizationUrl, tokenUrl, keySetUrl } = this.registration;
      const endpoints = {
        authorization_endpoint: authorizationUrl,
        token_endpoint: tokenUrl,
        jwks_uri: keySetUrl,
      };
      response.json({ issuer, ...endpoints, registration_endpoint: `${this.url}/register` });
    });
    app.post('/register', requireToken, express.json(), ({ body }, response) => {
      this.toolSettings = body;
      response.json({
        client_id: this.registration.clientId,
        [`${SPEC}lti-tool-configuration`]: this.isCanvas ? {} : { deployment_id: 1 },
      });
    });
    app.use(serviceRoutes(this));
    return app.use(({ status = 400, message }, _request, response, _next) =>
      response
        .status(status)
        .json(this.isCanvas ? { errors: { type: 'refusal', message } } : { status, reason: message }),
    );
  }
}
