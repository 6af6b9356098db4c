import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { proxyToApi } from '../../scripts/dev-proxy.ts';
import { siteForFile } from '../support/site.ts';

const site = siteForFile({ problems: [] });

test("the development server gives both the API and the client's own api folder", async () => {
  const vite = await createServer({
    root: 'client',
    configFile: false,
    logLevel: 'silent',
    optimizeDeps: { noDiscovery: true },
    server: { host: '127.0.0.1', port: 0, watch: null, ws: false, proxy: proxyToApi(site.url) },
  });
  onTestFinished(() => vite.close());
  const [url] = (await vite.listen()).resolvedUrls.local;
  expect(await (await fetch(`${url}api/site`)).json()).toMatchObject({ name: 'powjudge' });
  expect(await (await fetch(`${url}api/request.ts?t=1`)).text()).toContain('export');
});
