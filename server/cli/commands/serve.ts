import { once } from 'node:events';
import { resolve } from 'node:path';
import { startServer } from '../../app/server.ts';
import type { Settings } from '../../app/services.ts';
import { createLog, stopSignal } from '../long-running.ts';

export async function serveCommand(flags: Settings & { logLevel: string }): Promise<void> {
  const settings = {
    ...flags,
    data: resolve(flags.data),
    backupFolder: flags.backupFolder && resolve(flags.backupFolder),
  };
  const log = createLog(flags.logLevel);
  const { url, services, judgeProcess, close } = await startServer(settings, { log, report: console.log });
  const stopped = once(stopSignal(), 'abort');

  for (const warning of judgeProcess.layers.warnings) console.log(`Sandbox: ${warning} See docs/sandbox.md.`);
  console.log(`\npowjudge is running at ${url}\nIts data is in ${settings.data}`);
  const { secret } = services.firstAdmin;
  // After the #, the secret stays out of proxies' logs.
  if (secret) console.log(`\nCreate the admin account with this one-time link:\n${url}/setup#${secret}`);

  // The languages' self-tests are part of this. Only a request that needs their outcome waits for them.
  judgeProcess.warmUp();
  await stopped;
  await close();
  // All is stored by now. A long import, or BullMQ waiting for a Redis that is gone, is no reason to stay.
  process.exit();
}
