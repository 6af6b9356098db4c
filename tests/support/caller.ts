export const PASSWORD = 'a long enough password';

/** Calls a site's API as a script would, keeping its session cookie. */
export class Caller {
  cookie: string;
  headers = {};
  readonly url: string;

  constructor(url: string, cookie = '') {
    this.cookie = cookie;
    this.url = url;
  }

  #send(method: string, path: string, body?: unknown) {
    return fetch(`${this.url}/api${path}`, {
      method,
      headers: { 'content-type': 'application/json', cookie: this.cookie, ...this.headers },
      body: body === undefined ? undefined : JSON.stringify(body),
    });
  }

  /** Does not wait for the reply's body, which for a stream of events never ends. */
  async statusOf(method: string, path: string, body?: unknown) {
    const response = await this.#send(method, path, body);
    await response.body?.cancel();
    return response.status;
  }

  async request(method: string, path: string, body?: unknown) {
    const response = await this.#send(method, path, body);
    const [setCookie] = response.headers.getSetCookie();
    if (setCookie) this.cookie = setCookie.split(';')[0];
    const text = await response.text();
    const isJson = response.headers.get('content-type')?.includes('/json');
    return {
      status: response.status,
      headers: response.headers,
      text,
      body: isJson ? JSON.parse(text) : undefined,
    };
  }

  get(path: string) {
    return this.request('GET', path);
  }

  post(path: string, body?: unknown) {
    return this.request('POST', path, body);
  }

  async submit(problem: string, source: string, language = 'typescript', contest?: number) {
    const reply = await this.post('/submissions', { problem, language, source, contest });
    if (reply.status !== 201) throw new Error(`The submission was refused: ${reply.text}`);
    return reply.body.id;
  }

  async verdictOf(id: number) {
    return (await this.get(`/submissions/${id}?wait=100`)).body;
  }

  /** Submits, and returns the submission once it is judged. */
  async judge(problem: string, source: string, language = 'typescript', contest?: number) {
    return this.verdictOf(await this.submit(problem, source, language, contest));
  }
}
