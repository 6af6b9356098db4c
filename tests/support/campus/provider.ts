import { once } from 'node:events';
import { createServer } from 'node:http';
import { exportJWK, generateKeyPair } from 'jose';
import Provider from 'oidc-provider';
import { succeed } from '../term.ts';
import { Visitor } from './visitor.ts';

export const CLIENT_SECRET = 'the-secret-of-the-client.~+/';

const CLAIMS = ['name', 'preferred_username', 'tid', 'roles', 'realm_access', '_claim_names', 'xms_edov'];
const FORM = `<!doctype html><title>University</title><link rel="icon" href="data:,">
  <form><label>Person <input name="person"></label><button>Sign in</button></form>`;

/** oidc-provider on loopback. It gives profile claims only at UserInfo, and asks who is there each time. */
export async function startProvider(
  siteUrl: string,
  clientAuthMethods = ['client_secret_basic', 'client_secret_post'],
) {
  const people = new Map<string, object>();
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const issuer = `http://localhost:${server.address().port}`;
  const { privateKey } = await generateKeyPair('RS256', { extractable: true });
  const provider = new Provider(issuer, {
    clients: [
      {
        client_id: 'judge',
        client_secret: CLIENT_SECRET,
        redirect_uris: [`${siteUrl}/api/auth/oidc/callback`],
      },
    ],
    clientAuthMethods,
    jwks: { keys: [await exportJWK(privateKey)] },
    cookies: { keys: ['for these tests'] },
    pkce: { required: () => true },
    features: { devInteractions: { enabled: false } },
    claims: { profile: CLAIMS, email: ['email', 'email_verified'] },
    ttl: Object.fromEntries(
      ['Interaction', 'Session', 'Grant', 'AccessToken', 'IdToken'].map((name) => [name, 600]),
    ),
    findAccount: (_context, sub) => ({ accountId: sub, claims: () => ({ ...people.get(sub), sub }) }),
  });
  const answer = provider.callback();
  server.on('request', async (request, response) => {
    request.headers.cookie = request.headers.cookie?.replace(/_session[^;]*;? ?/g, '') ?? '';
    if (!request.url.startsWith('/interaction/')) return answer(request, response);
    const accountId = new URL(request.url, issuer).searchParams.get('person');
    if (accountId === null) return response.setHeader('Content-Type', 'text/html').end(FORM);
    if (!people.has(accountId))
      return provider.interactionFinished(request, response, { error: 'access_denied' });
    const grant = new provider.Grant({ accountId, clientId: 'judge' });
    grant.addOIDCScope('openid profile email');
    await provider.interactionFinished(request, response, {
      login: { accountId },
      consent: { grantId: await grant.save() },
    });
  });

  const settings = {
    name: 'University',
    issuer,
    clientId: 'judge',
    clientSecret: CLIENT_SECRET,
    isEnabled: true,
  };
  /** Follows the address that a route answers with, and signs in there. */
  async function visit(visitor: Visitor, subject: string, path = '/auth/oidc/start', body = {}) {
    const { url } = await succeed(visitor.post(path, body));
    return visitor.go(`${(await visitor.go(url)).url}?person=${subject}`);
  }
  return {
    settings,
    people,
    visit,
    close: () => server.close().closeAllConnections(),
    addPerson(claims = {}) {
      const subject = `person-${people.size + 1}`;
      people.set(subject, {
        name: 'Ann Lee',
        email: `${subject}@example.edu`,
        email_verified: true,
        ...claims,
      });
      return subject;
    },
    /** A newcomer says that they have no account. */
    async signIn(subject: string) {
      const visitor = new Visitor(siteUrl);
      const { path } = await visit(visitor, subject);
      if (path.startsWith('/welcome'))
        await succeed(visitor.post('/auth/oidc/account', { ticket: path.split('#')[1] }));
      return Object.assign(visitor, { path, user: await visitor.whoAmI() });
    },
  };
}
