import { Caller } from '../caller.ts';

const unescaped = (html: string) =>
  html.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)).replaceAll('&amp;', '&');

/** The first form of a page, with its filled fields. */
export function formIn(html: string) {
  const action = /<form[^>]* action="([^"]+)"/.exec(html)?.[1];
  const fields = [...html.matchAll(/<input[^>]* name="([^"]+)" value="([^"]*)"/g)].map(([, name, value]) => [
    name,
    unescaped(value),
  ]);
  return action ? { action: unescaped(action), fields: Object.fromEntries(fields) } : undefined;
}

/** As much of a browser as signing in needs: cookies by server, redirects, and forms that post themselves. */
export class Visitor extends Caller {
  readonly #jars = new Map<string, Map<string, string>>();

  /** As with SameSite=Lax, a form that is posted from another server's page brings no cookie. */
  async step(url: string, form?: Record<string, string>, headers = {}) {
    const { origin } = new URL(url);
    const jar = this.#jars.get(origin) ?? new Map();
    this.#jars.set(origin, jar);
    const cookie = [...jar].map((pair) => pair.join('=')).join('; ');
    const response = await fetch(url, {
      redirect: 'manual',
      headers: { ...(!form && { cookie }), ...headers },
      ...(form && { method: 'POST', body: new URLSearchParams(form) }),
    });
    this.#keep(origin, response.headers);
    const location = response.headers.get('location');
    const { status } = response;
    return {
      url,
      status,
      headers: response.headers,
      text: await response.text(),
      next: location && new URL(location, url).href,
    };
  }

  /** Goes on until a page stays. Returns it with its `path`. */
  async go(url: string, form?: Record<string, string>) {
    const page = await this.step(url, form);
    if (page.next) return this.go(page.next);
    const posted = page.status === 200 && formIn(page.text);
    return posted ? this.go(posted.action, posted.fields) : { ...page, path: url.replace(this.url, '') };
  }

  async request(method: string, path: string, body?: unknown) {
    const reply = await super.request(method, path, body);
    this.#keep(this.url, reply.headers);
    return reply;
  }

  async whoAmI() {
    return (await this.get('/auth/me')).body.user;
  }

  #keep(origin: string, headers: Headers) {
    const jar = this.#jars.get(origin) ?? new Map();
    this.#jars.set(origin, jar);
    for (const line of headers.getSetCookie())
      jar.set(...(/^([^=]+)=([^;]*)/.exec(line).slice(1) as [string, string]));
    if (origin === this.url) this.cookie = [...jar].map((pair) => pair.join('=')).join('; ');
  }
}
