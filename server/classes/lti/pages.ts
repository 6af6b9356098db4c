// The only pages that another site may frame. They hold no session and none of the app.
import type { Response } from 'express';
import { createSecret } from '../../accounts/credentials.ts';

const STYLE = `
  :root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif; }
  body { margin: 0; background: light-dark(#f5f6f8, #101216); color: light-dark(#1a1e27, #e4e7ed); }
  main { max-width: 440px; margin: min(12vh, 96px) auto; padding: 0 20px; text-align: center; overflow-wrap: anywhere; }
  h1 { font-size: 20px; }
  p { color: light-dark(#586071, #9ba3b3); }
  .button { display: inline-block; padding: 9px 18px; border: 0; border-radius: 6px; background: #3b5bdb; color: #fff;
    font: inherit; font-weight: 500; text-decoration: none; cursor: pointer; }`;

/** A choice made in the new window is posted from the frame, where the platform's dialog waits for it. */
const RELAY_SCRIPT = `
  addEventListener('message', ({ origin, data }) => {
    if (origin !== location.origin || data?.subject !== 'powjudge.answer') return;
    const form = document.forms[0];
    form.action = data.url;
    form.JWT.value = data.token;
    form.submit();
  });`;

const ANSWER_SCRIPT = `
  const form = document.forms[0];
  let isFromFrame = false;
  try { isFromFrame = opener.location.href.startsWith(location.origin + '/lti/login'); } catch {}
  if (isFromFrame) {
    opener.postMessage({ subject: 'powjudge.answer', url: form.action, token: form.JWT.value }, location.origin);
    form.hidden = true;
    setTimeout(close, 100);
  } else form.submit();`;

const CLOSE_SCRIPT = "(opener ?? parent).postMessage({ subject: 'org.imsglobal.lti.close' }, '*');";

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

interface Page {
  title: string;
  text: string;
  /** Markup, escaped already. */
  controls?: string;
  script?: string;
}

export function sendPage(response: Response, { title, text, controls = '', script = '' }: Page): void {
  const nonce = createSecret();
  response.set(
    'Content-Security-Policy',
    `default-src 'none'; base-uri 'none'; img-src 'self'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'`,
  );
  response.type('html').send(`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="/favicon.svg">
<title>${escapeHtml(title)}</title>
<style nonce="${nonce}">${STYLE}</style>
<main><h1>${escapeHtml(title)}</h1><p>${escapeHtml(text)}</p>${controls}</main>
<script nonce="${nonce}">${script}</script>
</html>`);
}

/** A frame cannot count on cookies, so the launch begins again in a window of its own. */
export function newWindowPage(siteName: string, loginPath: string): Page {
  return {
    title: siteName,
    text: 'It opens in a window of its own.',
    controls: `<a class="button" href="${escapeHtml(loginPath)}" target="_blank" rel="opener">Open in a new window</a>
      <form method="post" hidden><input type="hidden" name="JWT"></form>`,
    script: RELAY_SCRIPT,
  };
}

export function answerPage({ url, token }: { url: string; token: string }): Page {
  return {
    title: 'Back to your course',
    text: 'Your choice is on its way there.',
    controls: `<form method="post" action="${escapeHtml(url)}"><input type="hidden" name="JWT" value="${escapeHtml(token)}">
      <button class="button">Continue</button></form>`,
    script: ANSWER_SCRIPT,
  };
}

export function registeredPage(siteName: string): Page {
  return {
    title: `${siteName} is registered`,
    text: 'If your platform lists the tool as pending, activate it there.',
    script: CLOSE_SCRIPT,
  };
}
