import { hostname } from 'node:os';
import { createInterface } from 'node:readline/promises';
import { Writable } from 'node:stream';
import { decodeText, InputError } from '../../../judge/base/index.ts';
import { looksLikeToken } from '../../accounts/credentials.ts';
import type { NewApiToken } from '../../accounts/schemas.ts';
import type { User } from '../../platform/http/access.ts';
import { printable } from '../output.ts';
import { readStandardInput } from '../read-input.ts';
import { callSite, saveLogin } from '../remote-site.ts';

interface Flags {
  username?: string;
  passwordStdin?: boolean;
  tokenStdin?: boolean;
}

async function ask(question: string, { hidden = false } = {}): Promise<string> {
  if (!process.stdin.isTTY) throw new InputError('Without a terminal, give --username and --password-stdin');
  const silence = new Writable({ write: (_chunk, _encoding, done) => done() });
  using terminal = createInterface({
    input: process.stdin,
    output: hidden ? silence : process.stderr,
    terminal: true,
  });
  if (hidden) process.stderr.write(question);
  const answer = await terminal.question(question).catch(() => {
    throw new InputError('Cancelled');
  });
  if (hidden) process.stderr.write('\n');
  return answer;
}

async function checkToken(url: string): Promise<{ user: User; token: string }> {
  const typed = process.stdin.isTTY
    ? await ask('Token: ', { hidden: true })
    : decodeText(await readStandardInput());
  const token = typed.trim();
  if (!looksLikeToken(token))
    throw new InputError('That is not an API token. Create one on the site, under Account');
  const { reply } = await callSite<{ user: User }>(url, '/auth/me', {
    headers: { Authorization: `Bearer ${token}` },
  });
  return { user: reply.user, token };
}

async function obtainToken(url: string, flags: Flags): Promise<{ user: User; token: string }> {
  const username = flags.username ?? (await ask('Username: '));
  const password = flags.passwordStdin
    ? decodeText(await readStandardInput()).replace(/\n$/, '')
    : await ask('Password: ', { hidden: true });
  const { reply: user, cookie } = await callSite<User>(url, '/auth/login', { body: { username, password } });
  const name = `Terminal on ${hostname()}`.slice(0, 60);
  const { token } = (await callSite<NewApiToken>(url, '/tokens', { headers: { cookie }, body: { name } }))
    .reply;
  return { user, token };
}

export async function loginCommand(url: string, flags: Flags): Promise<void> {
  const { user, token } = await (flags.tokenStdin ? checkToken(url) : obtainToken(url, flags));
  const path = saveLogin({ url, token });
  console.log(
    printable(
      `Signed in to ${url} as ${user.username}. The token is in ${path}, and can be revoked under Account.`,
    ),
  );
}
