import express, { type Express, type RequestHandler, Router } from 'express';
import helmet from 'helmet';
import { identifyCaller } from '../accounts/caller.ts';
import { requireExpectedUser } from '../accounts/expected-user.ts';
import { ltiProtocol } from '../classes/lti/protocol.ts';
import { refuseOutsideExam } from '../contests/exams/closed-site.ts';
import { checkAccess } from '../platform/http/access.ts';
import { clientFiles } from '../platform/http/client-files.ts';
import { replyToErrors } from '../platform/http/errors.ts';
import { notFound } from '../platform/http/http-error.ts';
import { readJson, USUAL_BODY, VISITOR_BODY } from '../platform/http/json-body.ts';
import { refuseCrossSite } from '../platform/http/same-origin.ts';
import { allRoutes } from './routes.ts';
import type { Services } from './services.ts';

const securityHeaders = helmet({
  contentSecurityPolicy: {
    useDefaults: false,
    directives: {
      defaultSrc: ["'self'"],
      // Monaco and KaTeX position their text with inline styles.
      styleSrc: ["'self'", "'unsafe-inline'"],
      imgSrc: ["'self'", 'data:'],
      baseUri: ["'none'"],
      objectSrc: ["'none'"],
      formAction: ["'self'"],
      frameAncestors: ["'none'"],
    },
  },
  // These mean nothing on plain HTTP, where a contest often runs, and HSTS is for the proxy to decide.
  strictTransportSecurity: false,
  crossOriginOpenerPolicy: false,
  originAgentCluster: false,
  referrerPolicy: { policy: 'same-origin' },
});

function apiRouter(services: Services): Router {
  const router = Router();
  const gate = services.visitorGate;
  router.use(refuseCrossSite, (request, response, next) => {
    response.set('Cache-Control', 'no-store');
    response.locals.user = identifyCaller(services.credentials, request);
    requireExpectedUser(request, response.locals.user);
    next();
  });
  for (const { method, path, access, body, bodyLimit, rateLimit, protocol, serve } of allRoutes(services)) {
    const guard: RequestHandler = (_request, response, next) => {
      checkAccess(access, response.locals.user, ({ id }) => services.staff.assistsAnywhere(id));
      response.locals.admitVisitor = () => gate.admit(path);
      next();
    };
    const reading = body ? [readJson(bodyLimit ?? (access === 'anyone' ? VISITOR_BODY : USUAL_BODY))] : [];
    const limiting = rateLimit ? services.rateLimits.limitersFor(rateLimit) : [];
    // A request over a shared limit is refused before its body is read.
    const checks = typeof rateLimit === 'string' ? [...limiting, ...reading] : [...reading, ...limiting];
    const answer: RequestHandler = (request, response) => {
      const { user } = response.locals;
      if (user) refuseOutsideExam(services, user, path, request);
      return serve(request, response, user);
    };
    const steps = [guard, ...checks, answer];
    const wrapped = protocol ? [protocol.prepare, ...steps, protocol.refuse] : steps;
    router[method](path, services.metrics.timeRequests(path), ...wrapped);
  }
  router.use(() => {
    throw notFound('route');
  });
  return router.use(gate.leadToSignIn);
}

export function createApp(services: Services): Express {
  return express()
    .set('etag', false)
    .set('trust proxy', services.settings.proxies ?? 0)
    .use('/lti', ltiProtocol({ ...services.lti, rateLimits: services.rateLimits }))
    .use(securityHeaders)
    .use('/api', apiRouter(services))
    .use(clientFiles())
    .use(replyToErrors(services.log));
}
