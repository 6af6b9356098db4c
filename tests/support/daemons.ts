// Other people's servers, started on loopback for a test.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { vi } from 'vitest';
import { stop } from './cli.ts';
import { folderWith } from './folders.ts';

export const WORKER_TOKEN = 'a-token-for-these-tests';

export function findProgram(...names: string[]) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

export const MISSING_REDIS = !findProgram('redis-server') && 'redis-server is not installed';

export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

export async function startDaemon(program: string, args: string[], port: number) {
  const child = spawn(findProgram(program), args, { stdio: ['ignore', 'ignore', 'inherit'] });
  await vi.waitFor(
    async () => {
      const socket = connect(port, '127.0.0.1');
      await once(socket, 'connect');
      socket.destroy();
    },
    { timeout: 30_000 },
  );
  return { child, stop: (signal: NodeJS.Signals = 'SIGTERM') => stop(child, signal) };
}

/** It saves nothing, so a new one on the same port has lost everything. */
export async function startRedis(port?: number) {
  const chosen = port ?? (await freePort());
  const args = ['--bind', '127.0.0.1', '--port', String(chosen), '--save', '', '--dir', folderWith()];
  return {
    ...(await startDaemon('redis-server', args, chosen)),
    port: chosen,
    url: `redis://127.0.0.1:${chosen}`,
  };
}
