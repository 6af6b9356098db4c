// The addresses below /lti, which platforms and their frames use.
import express, {
  type ErrorRequestHandler,
  type Request,
  type RequestHandler,
  type Response,
  Router,
} from 'express';
import { toHttpError } from '../../platform/http/errors.ts';
import { HttpError } from '../../platform/http/http-error.ts';
import type { RateLimits } from '../../platform/http/rate-limits.ts';
import { parse } from '../../platform/http/route.ts';
import { signAnswer } from './deep-linking.ts';
import { Handshake, launchRequest, loginRequest } from './handshake.ts';
import type { MemberSync } from './member-sync.ts';
import type { LtiNeeds } from './needs.ts';
import { answerPage, newWindowPage, registeredPage, sendPage } from './pages.ts';
import { register, registrationRequest, requireLiveLink } from './registration.ts';
import { receiveLaunch } from './visits.ts';

interface Needs extends LtiNeeds {
  memberSync: MemberSync;
  rateLimits: RateLimits;
}

const FRAMES = ['iframe', 'frame', 'object', 'embed'];

const ownHeaders: RequestHandler = (_request, response, next) => {
  response.set({
    'Cache-Control': 'no-store',
    'Referrer-Policy': 'strict-origin',
    'X-Content-Type-Options': 'nosniff',
  });
  next();
};

function showErrors({ log, signIns }: Needs): ErrorRequestHandler {
  return (error, request, response, _next) => {
    const known = toHttpError(error ?? {});
    // The path can hold a secret.
    if (!known) log.error({ err: error, route: request.route?.path }, 'an LTI request failed');
    if (known?.code === 'invalid-launch' || known?.code === 'unknown-platform')
      signIns.failure(request, 'lti', known.message);
    const text = `${known?.message ?? 'The server failed. Its log says why'}.`;
    sendPage(response.status(known?.status ?? 500), { title: 'That did not work', text });
  };
}

export function ltiProtocol(needs: Needs): Router {
  const { site, toolKey, rateLimits } = needs;
  const handshake = new Handshake(needs);
  const steps = [ownHeaders, ...rateLimits.limitersFor('handshake'), express.urlencoded({ limit: '256kb' })];
  const login = (request: Request, response: Response) => {
    const asked = parse(loginRequest, { ...request.query, ...request.body });
    if (!FRAMES.includes(request.get('Sec-Fetch-Dest') ?? ''))
      return response.redirect(302, handshake.begin(response, asked));
    handshake.platformOf(asked);
    const again = `/lti/login?${new URLSearchParams(asked as Record<string, string>)}`;
    sendPage(response, newWindowPage(site.settings().name, again));
  };
  const router = Router();
  router.get('/keys', async (_request, response) => {
    response.json(await toolKey.publicKeySet());
  });
  router.route('/login').all(steps).get(login).post(login);
  router.post('/launch', ...steps, async (request, response) => {
    const secret = await handshake.verify(parse(launchRequest, request.body ?? {}));
    response.redirect(303, `/lti/enter/${secret}`);
  });
  router.get('/launch', ...steps, () => {
    throw new HttpError(
      405,
      'not-a-launch',
      'This address is for a learning platform. Open the link in your course',
    );
  });
  router.get('/enter/:secret', ...steps, async (request, response) => {
    const verified = handshake.finish(request, String(request.params.secret));
    response.redirect(303, await receiveLaunch(needs, response, verified));
  });
  router.get('/answer/:secret', ...steps, async (request, response) => {
    sendPage(response, answerPage(await signAnswer(needs, String(request.params.secret))));
  });
  router.get('/register/:secret', ...steps, async (request, response) => {
    const secret = String(request.params.secret);
    requireLiveLink(needs, secret);
    if (request.query.openid_configuration === undefined)
      return sendPage(response, {
        title: 'A registration link',
        text: "Paste this address into your platform's form for dynamic registration.",
      });
    await register(needs, request, secret, parse(registrationRequest, request.query));
    sendPage(response, registeredPage(site.settings().name));
  });
  return router.use(showErrors(needs));
}
