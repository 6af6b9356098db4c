import express, { type Express, type RequestHandler, Router } from 'express';
import helmet from 'helmet';
import { identifyCaller } from '../accounts/caller.ts';
import { allRoutes } from '../routes.ts';
import type { Services } from '../services.ts';
import { clientFiles } from './client-files.ts';
import { replyToErrors } from './errors.ts';
import { notFound } from './http-error.ts';
import { createRateLimits } from './rate-limits.ts';
import { checkAccess } from './route.ts';
import { refuseCrossSite } from './same-origin.ts';

/** Room for the largest source with every character escaped, and for custom inputs. */
const MAX_BODY = '4mb';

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
  const readJson = express.json({ limit: MAX_BODY });
  const rateLimits = services.settings.rateLimit ? createRateLimits() : undefined;
  router.use(refuseCrossSite, (request, response, next) => {
    response.set('Cache-Control', 'no-store');
    response.locals.user = identifyCaller(services.credentials, request);
    next();
  });
  for (const { method, path, access, body, rateLimit, serve } of allRoutes(services)) {
    const guard: RequestHandler = (_request, response, next) => {
      checkAccess(access, response.locals.user);
      next();
    };
    const steps = [
      services.metrics.timeRequests(path),
      guard,
      ...(body ? [readJson] : []),
      ...((rateLimit && rateLimits?.[rateLimit]) ?? []),
    ];
    router[method](path, ...steps, (request, response) => serve(request, response, response.locals.user));
  }
  return router.use(() => {
    throw notFound('route');
  });
}

export function createApp(services: Services): Express {
  return express()
    .set('etag', false)
    .set('trust proxy', services.settings.proxies ?? 0)
    .use(securityHeaders)
    .use('/api', apiRouter(services))
    .use(clientFiles())
    .use(replyToErrors(services.log));
}
