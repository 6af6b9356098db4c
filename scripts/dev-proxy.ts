import { readdirSync } from 'node:fs';
import type { ProxyOptions } from 'vite';

/** Vite serves the files of `client/api` at addresses that look like the API's. */
function asSourceFile({ url = '' }: { url?: string | undefined }): string | undefined {
  const [path] = url.split('?');
  return readdirSync('client/api').some((name) => path === `/api/${name}`) ? url : undefined;
}

export function proxyToApi(target: string): Record<string, ProxyOptions> {
  // The server refuses a change whose origin is not its host, so the host stays as the browser gave it.
  return { '^/(api|lti)/': { target, changeOrigin: false, bypass: asSourceFile } };
}
