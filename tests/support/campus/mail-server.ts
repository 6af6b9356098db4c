import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { vi } from 'vitest';

export const MAIL_PASSWORD = 'the-password-of-the-mailbox';

function decodeQuotedPrintable(body: string) {
  return decodeURIComponent(
    body
      .replaceAll('=\r\n', '')
      .replaceAll('%', '%25')
      .replace(/=([0-9A-F]{2})/g, '%$1'),
  );
}

/** It takes mail from one user, for any address but those at `refused.example`. */
export async function startMailServer(siteUrl: string) {
  const letters = [];
  const server = new SMTPServer({
    allowInsecureAuth: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth: ({ username, password }, _session, done) =>
      password === MAIL_PASSWORD ? done(null, { user: username }) : done(new Error(`${password} is wrong`)),
    onRcptTo: ({ address }, _session, done) =>
      done(address.endsWith('@refused.example') ? new Error('No such mailbox') : null),
    async onData(stream, { envelope }, done) {
      const raw = await text(stream);
      const split = raw.indexOf('\r\n\r\n');
      const [head, encoded] = [raw.slice(0, split), raw.slice(split)];
      const body = head.includes('quoted-printable') ? decodeQuotedPrintable(encoded) : encoded;
      const link = /http\S+/.exec(body)?.[0];
      letters.push({
        to: envelope.rcptTo.map(({ address }) => address).join(),
        head,
        body,
        link,
        secret: link?.split('#')[1],
      });
      done();
    },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.server.address();
  const account = { username: 'judge', password: MAIL_PASSWORD };
  return {
    letters,
    settings: { host: '127.0.0.1', port, security: 'none', ...account, from: 'judge@example.edu', siteUrl },
    close: () => new Promise((closed) => server.close(closed)),
    /** Waits for the next letter to an address, and takes it out. */
    async take(to: string) {
      const letter = await vi.waitUntil(() => letters.find((each) => each.to === to), {
        timeout: 60_000,
        interval: 10,
      });
      return letters.splice(letters.indexOf(letter), 1)[0];
    },
  };
}
