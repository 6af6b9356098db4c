// Only `file:` URLs, which programs use to find themselves.
import { unsupportedError, withUnsupported } from '../lib/errors.ts';
import { resolve } from './path.ts';

const FILE = 'file://';
const SCHEME = /^[a-z][a-z\d+.-]*:/i;

export class URL {
  readonly href: string;
  readonly protocol = 'file:';
  readonly pathname: string;

  constructor(input: unknown, base?: unknown) {
    const text = `${input}`;
    const anchor = SCHEME.test(text) ? text : `${base}`;
    if (!anchor.startsWith(FILE)) throw unsupportedError('A URL of anything but a file');
    const anchorPath = anchor.slice(FILE.length);
    const folder = anchorPath.slice(0, anchorPath.lastIndexOf('/') + 1);
    this.pathname = anchor === text ? anchorPath : resolve(folder, text);
    this.href = `${FILE}${this.pathname}`;
  }

  toString(): string {
    return this.href;
  }

  toJSON(): string {
    return this.href;
  }
}

const url = {
  URL,
  fileURLToPath: (file: unknown) => decodeURIComponent(new URL(file).pathname),
  pathToFileURL: (path: string) => new URL(`${FILE}${encodeURI(resolve(path))}`),
};

export default withUnsupported('url', url, 'URLSearchParams parse format resolve');
