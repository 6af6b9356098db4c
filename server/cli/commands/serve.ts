import { resolve } from 'node:path';
import pino from 'pino';
import { InputError } from '../../../judge/input-error.ts';
import { startServer } from '../../server.ts';
import type { Settings } from '../../services.ts';

export async function serveCommand(flags: Settings): Promise<void> {
  // Node would take an empty host to mean every address.
  if (flags.host.trim() === '') throw new InputError('--host must not be empty');
  const settings = { ...flags, data: resolve(flags.data) };
  const log = pino({ base: null, timestamp: pino.stdTimeFunctions.isoTime }, process.stderr);
  const { url, services, close } = await startServer(settings, { log, report: console.log });

  for (const warning of services.executor.layers.warnings)
    console.log(`Sandbox: ${warning} See docs/sandbox.md.`);
  console.log(`\npowjudge is running at ${url}\nIts data is in ${settings.data}`);
  const { secret } = services.firstAdmin;
  // After the #, the secret stays out of proxies' logs.
  if (secret) console.log(`\nCreate the admin account with this one-time link:\n${url}/setup#${secret}`);

  // A terminal's Ctrl-C arrives twice, directly and through the launcher, so the handlers stay on.
  await new Promise((stop) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
  });
  await close();
}
