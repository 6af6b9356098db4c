// Letters are plain text. A secret follows the #, where proxies' logs do not see it.
import type { Letter } from '../../platform/mail.ts';
import type { Letterhead } from '../mailer.ts';

interface Addressee {
  to: string;
  secret: string;
}

const letter = (to: string, subject: string, ...paragraphs: string[]): Letter => ({
  to,
  subject,
  text: `${paragraphs.join('\n\n')}\n`,
});

export function testLetter({ siteName, siteUrl }: Letterhead, to: string): Letter {
  return letter(
    to,
    `Mail from ${siteName} works`,
    `This is a test. Links in the site's mail lead to ${siteUrl}`,
  );
}

export function confirmationLetter(
  { siteName, siteUrl }: Letterhead,
  { to, secret }: Addressee,
  username: string,
): Letter {
  return letter(
    to,
    `Confirm your address for ${siteName}`,
    `To use this address for the account ${username} on ${siteName}, open this link within a day:`,
    `${siteUrl}/confirm-email#${secret}`,
    'If that account is not yours, ignore this message.',
  );
}

export function resetLetter(
  { siteName, siteUrl }: Letterhead,
  { to, secret }: Addressee,
  username: string,
): Letter {
  return letter(
    to,
    `A new password for ${siteName}`,
    `To choose a new password for the account ${username} on ${siteName}, open this link within an hour:`,
    `${siteUrl}/new-password#${secret}`,
    'If you did not ask for this, ignore this message. Your password stays as it is.',
  );
}

export function invitationLetter(
  { siteName, siteUrl }: Letterhead,
  { to, secret }: Addressee,
  validFor: string,
): Letter {
  return letter(
    to,
    `You are invited to ${siteName}`,
    `To create your account on ${siteName}, open this link within ${validFor}:`,
    `${siteUrl}/sign-up#${secret}`,
  );
}

export function classLetter(
  { siteName, siteUrl }: Letterhead,
  { to, secret }: Addressee,
  { username, className }: { username: string; className: string },
): Letter {
  return letter(
    to,
    `Your account for ${className}`,
    `You are enrolled in ${className} on ${siteName}. Your username is ${username}.`,
    'To choose your password, open this link within two weeks:',
    `${siteUrl}/new-password#${secret}`,
  );
}
