// POSIX paths, whatever the host is.
import { PROGRAM_FOLDER } from '../core/process.ts';
import { withUnsupported, wrongType } from '../lib/errors.ts';

interface Parts {
  root: string;
  dir: string;
  base: string;
  ext: string;
  name: string;
}

function checked(path: string): string {
  if (typeof path !== 'string') throw wrongType('path', 'of type string', path);
  return path;
}

function isAbsolute(path: string): boolean {
  return checked(path).startsWith('/');
}

function segmentsOf(path: string): string[] {
  const segments: string[] = [];
  for (const segment of checked(path).split('/')) {
    if (segment === '' || segment === '.') continue;
    if (segment !== '..') segments.push(segment);
    else if (segments.length > 0 && segments.at(-1) !== '..') segments.pop();
    else if (!isAbsolute(path)) segments.push(segment);
  }
  return segments;
}

function normalize(path: string): string {
  const body = segmentsOf(path).join('/');
  const tail = path.endsWith('/') ? '/' : '';
  if (isAbsolute(path)) return body === '' ? '/' : `/${body}${tail}`;
  return `${body || '.'}${tail}`;
}

function join(...paths: string[]): string {
  return normalize(paths.filter((path) => checked(path) !== '').join('/'));
}

export function resolve(...paths: string[]): string {
  const whole = paths.reduce((base, path) => (isAbsolute(path) ? path : `${base}/${path}`), PROGRAM_FOLDER);
  return `/${segmentsOf(whole).join('/')}`;
}

function relative(from: string, to: string): string {
  const start = segmentsOf(resolve(from));
  const end = segmentsOf(resolve(to));
  let shared = 0;
  while (shared < start.length && start[shared] === end[shared]) shared++;
  return [...start.slice(shared).map(() => '..'), ...end.slice(shared)].join('/');
}

function parse(path: string): Parts {
  const root = isAbsolute(path) ? '/' : '';
  const trimmed = path.replace(/\/+$/, '');
  const slash = trimmed.lastIndexOf('/');
  const base = trimmed.slice(slash + 1);
  const dot = base === '..' ? -1 : base.lastIndexOf('.');
  const ext = dot > 0 ? base.slice(dot) : '';
  const dir = slash > 0 ? trimmed.slice(0, slash) : root;
  return { root, dir, base, ext, name: base.slice(0, base.length - ext.length) };
}

function basename(path: string, suffix = ''): string {
  const { base } = parse(path);
  return suffix !== '' && base !== suffix && base.endsWith(suffix) ? base.slice(0, -suffix.length) : base;
}

function format({ root = '', dir = '', base, name = '', ext = '' }: Partial<Parts>): string {
  const file = base || `${name}${ext === '' || ext.startsWith('.') ? '' : '.'}${ext}`;
  return dir === '' || dir === root ? `${root}${file}` : `${dir}/${file}`;
}

const path = {
  sep: '/',
  delimiter: ':',
  isAbsolute,
  normalize,
  join,
  resolve,
  relative,
  parse,
  format,
  basename,
  dirname: (file: string) => parse(file).dir || '.',
  extname: (file: string) => parse(file).ext,
  toNamespacedPath: (file: string) => file,
  win32: withUnsupported('path.win32', {}, 'join resolve normalize relative parse basename dirname extname'),
};

export default Object.assign(path, { posix: path });
