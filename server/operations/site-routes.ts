import { join } from 'node:path';
import { promisify } from 'node:util';
import { z } from 'zod';
import { SANDBOX_FOLDER } from '../../judge/base/index.ts';
import type { AccountNeeds } from '../accounts/needs.ts';
import { siteView } from '../accounts/site-schemas.ts';
import { findLackOfRoom } from '../platform/database/storage-fault.ts';
import { HttpError } from '../platform/http/http-error.ts';
import { type Route, route } from '../platform/http/route.ts';
import type { ExecutorInfo } from '../problems/workbench/judge.ts';
import type { Jobs } from '../submissions/queue/jobs.ts';
import type { Worker } from '../submissions/queue/worker.ts';
import { sandboxLayers } from './schemas.ts';

interface Needs extends Pick<AccountNeeds, 'site' | 'mailer' | 'providerSetting'> {
  dataFolder: string;
  executor: ExecutorInfo;
  judge: { readonly fault?: string | undefined };
  jobs: Jobs;
  worker: Worker;
}

const health = z.object({
  status: z.literal('ok'),
  /** The rest is for admins only. */
  sandbox: sandboxLayers.optional(),
  queued: z.number().optional(),
});

export function siteRoutes(needs: Needs): Route[] {
  const { executor, judge, jobs, site, mailer, providerSetting, dataFolder, worker } = needs;
  return [
    route(
      'GET /site',
      "The site's name, who may sign up, and the ways to sign in",
      { access: 'anyone', reply: siteView },
      () => {
        const { name, isEnabled = false, allowsPasswords = true } = providerSetting.get() ?? {};
        return {
          ...site.settings(),
          provider: (isEnabled && name) || null,
          allowsPasswords,
          sendsMail: mailer.isOn,
        };
      },
    ),
    route(
      'GET /health',
      'Answers 200 while verdicts can be given and stored, else 503. Tells admins which sandbox layers are on',
      { access: 'anyone', reply: health },
      async ({ user }) => {
        const fault = worker.storageFault ?? (await findLackOfRoom(dataFolder));
        if (fault) throw new HttpError(503, 'cannot-store', `Verdicts cannot be stored: ${fault}`);
        if (judge.fault)
          throw new HttpError(
            503,
            'judge-unavailable',
            "The judge cannot be started. The server's log says why",
          );
        return {
          status: 'ok' as const,
          ...(user?.role === 'admin' && { sandbox: executor.layers, queued: jobs.size() }),
        };
      },
    ),
    route(
      'GET /editor-types/:name',
      'Type declarations for what a program can import, by file',
      {
        access: 'anyone',
        params: z.object({ name: z.enum(['node', 'tstl', 'priority-queue', 'engine', 'kit']) }),
      },
      ({ params, response }) => {
        response.set('Cache-Control', 'no-cache');
        const send = promisify<string, object, void>(response.sendFile.bind(response));
        return send(`${params.name}.json`, { root: join(SANDBOX_FOLDER, 'types') });
      },
    ),
  ];
}
