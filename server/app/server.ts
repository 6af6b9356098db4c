import { once } from 'node:events';
import type { Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { availableParallelism } from 'node:os';
import type { Logger } from 'pino';
import { COURSE_FOLDER, InputError, messageOf } from '../../judge/base/index.ts';
import { Database } from '../platform/database/database.ts';
import { lockDataFolder } from '../platform/database/server-lock.ts';
import { createHttpServer } from '../platform/http/http-server.ts';
import { listVersion } from '../problems/catalogue.ts';
import { Course } from '../problems/course/course.ts';
import { loadShippedProblems, mendShippedFiles } from '../problems/load-shipped.ts';
import { JudgeProcess } from './judge-process/judge-process.ts';
import type { Resources } from './services.ts';
import { createServices, type Services, type Settings } from './services.ts';
import { createApp } from './web-app.ts';

export interface ServerOptions {
  log: Logger;
  /** Receives lines about the progress of starting. */
  report(line: string): void;
  /** The shipped problems to load, if not all. */
  problems?: string[];
}

export interface RunningServer {
  url: string;
  services: Services;
  judgeProcess: JudgeProcess;
  /** Puts unfinished work back in the queue, and lets go of everything. */
  close(): Promise<void>;
}

async function listen(server: Server, { host, port }: Settings): Promise<string> {
  try {
    await once(server.listen({ host, port, backlog: 4096 }), 'listening');
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const cause = isTaken ? 'the port is in use. Choose another with --port' : messageOf(error);
    throw new InputError(`Cannot listen on ${host}:${port}: ${cause}`);
  }
  const reachable = host === '0.0.0.0' || host === '::' ? 'localhost' : host;
  return `http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${(server.address() as AddressInfo).port}`;
}

/** BullMQ is loaded only for a site that uses it. */
async function throughRedis(
  { redis, workerToken: token }: Settings,
  log: Logger,
): Promise<Resources['shareJudging']> {
  if (redis === undefined) return undefined;
  if (token === undefined)
    throw new InputError('--redis needs a worker token too. Set POWJUDGE_WORKER_TOKEN');
  const { RedisJudges } = await import('../submissions/queue/redis/redis-judges.ts');
  const { checkRedis } = await import('../submissions/queue/redis/protocol.ts');
  // The server does without a Redis that is away, but a wrong password is a bad setting.
  await checkRedis(redis);
  return (local, remote) => new RedisJudges({ redis, token, local, remote, log });
}

/** Resolves once the site is listening and submissions can be judged. */
export async function startServer(
  settings: Settings,
  { log, report, problems }: ServerOptions,
): Promise<RunningServer> {
  const shareJudging = await throughRedis(settings, log);
  await using opened = new AsyncDisposableStack();
  opened.use(lockDataFolder(settings.data));
  const db = opened.use(Database.open(settings.data));
  const judge = opened.use(
    new JudgeProcess({
      dataFolder: settings.data,
      slots: settings.slots || availableParallelism(),
      log,
      listVersion: async (versionId) => listVersion(db, versionId),
    }),
  );
  const services = createServices({ settings, log, db, executor: judge, judge, shareJudging });
  opened.defer(() => services.judges.close());
  const http = createHttpServer(createApp(services));
  await services.uploads.clear();
  await judge.started;
  await loadShippedProblems(services.forAuthoring, report, problems);
  services.catalogue.giveNumbers(new Course(COURSE_FOLDER).inTeachingOrder(services.catalogue.list()));

  const url = await listen(http, settings);
  const closing = new AbortController();
  const mending = mendShippedFiles(services.forAuthoring, log, closing.signal);
  opened.defer(() => {
    closing.abort();
    return mending;
  });
  opened.defer(services.upkeep.start());
  opened.defer(services.lti.gradeReturn.start());
  services.worker.start();
  opened.defer(() => services.worker.stop());
  opened.defer(() => http.close().closeAllConnections());

  const running = opened.move();
  return { url, services, judgeProcess: judge, close: () => running.disposeAsync() };
}
