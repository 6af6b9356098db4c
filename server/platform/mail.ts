import { z } from 'zod';
import { messageOf } from '../../judge/base/index.ts';
import { emailAddress, filledLine, oneLine, wholeNumber } from './fields.ts';
import { isLoopback } from './http/addresses.ts';
import { HttpError } from './http/http-error.ts';

const PATIENCE_MS = 15_000;

export const mailServer = z.object({
  host: filledLine(253).regex(/^[\w.:-]+$/, 'must be a host name, such as smtp.example.org'),
  port: wholeNumber(1, 65_535),
  security: z.enum(['starttls', 'tls', 'none']),
  username: oneLine(200).default(''),
  from: emailAddress,
});
export type MailServer = z.infer<typeof mailServer> & { password: string };

export interface Letter {
  to: string;
  subject: string;
  text: string;
}

export interface Undelivered {
  to: string;
  cause: string;
}

export function wouldExposePassword({ security, username, host }: MailServer): boolean {
  return security === 'none' && username !== '' && !isLoopback(host);
}

function describeRefusal(error: unknown): string {
  const { code } = error as { code?: string };
  // A server's reply to signing in can quote what it was sent.
  return code === 'EAUTH' ? 'it refused the username or the password' : messageOf(error).slice(0, 300);
}

/** Sends the letters over one connection, and returns those that were refused. A server that takes none is an error. */
export async function sendLetters(
  server: MailServer,
  senderName: string,
  letters: Letter[],
): Promise<Undelivered[]> {
  const { createTransport } = await import('nodemailer');
  const { host, port, security, username, password, from } = server;
  const transport = createTransport({
    ...{ host, port, pool: true as const, maxConnections: 1 },
    secure: security === 'tls',
    requireTLS: security === 'starttls',
    ignoreTLS: security === 'none',
    ...(username && { auth: { user: username, pass: password } }),
    connectionTimeout: PATIENCE_MS,
    greetingTimeout: PATIENCE_MS,
    socketTimeout: 2 * PATIENCE_MS,
  });
  const undelivered: Undelivered[] = [];
  let breakdown: string | undefined;
  for (const { to, subject, text } of letters) {
    try {
      if (breakdown) undelivered.push({ to, cause: breakdown });
      else
        await transport.sendMail({
          from: { name: senderName, address: from },
          to: { name: '', address: to },
          subject,
          text,
        });
    } catch (error) {
      const cause = describeRefusal(error);
      undelivered.push({ to, cause });
      if ((error as { command?: string }).command !== 'RCPT TO') breakdown = cause;
    }
  }
  transport.close();
  const [first] = undelivered;
  if (first && undelivered.length === letters.length)
    throw new HttpError(502, 'mail-failed', `The mail server did not take the message: ${first.cause}`);
  return undelivered;
}
