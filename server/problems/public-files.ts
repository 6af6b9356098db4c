// The few files of a package that contestants may fetch.

import type { Problem } from '../../judge/problem/index.ts';
import { pathsUnder } from '../../judge/problem/index.ts';
import { SHOWN_FILE } from '../platform/http/send-package-file.ts';
import type { Reading } from './policy.ts';
import type { ProblemDetail } from './schemas.ts';

export function isPublicFile(path: string, mayRead: (help: 'editorial' | 'hints') => boolean): boolean {
  const [folder] = path.split('/');
  if (folder === 'attachments') return true;
  if (!SHOWN_FILE.test(path)) return false;
  if (folder === 'solution') return mayRead('editorial');
  return folder === 'statement' || (folder === 'hints' && mayRead('hints'));
}

/** Where the files of the version that is read are served. */
export function filesAddress({ slug, contestId }: Reading): string {
  return `/api${contestId === null ? '' : `/contests/${contestId}`}/problems/${slug}/files`;
}

export function fileAddress(base: string, path: string): string {
  return `${base}/${path.split('/').map(encodeURIComponent).join('/')}`;
}

export function describeFiles(
  { files }: Problem,
  statement: string | undefined,
  base: string,
): Pick<ProblemDetail, 'pdf' | 'attachments'> {
  return {
    pdf: statement?.endsWith('.pdf') ? fileAddress(base, statement) : null,
    attachments: pathsUnder(files, 'attachments').map((path) => ({
      name: path.slice('attachments/'.length),
      url: fileAddress(base, path),
    })),
  };
}

/** Whether the statement's samples are dialogues. The sample tests' own files are then for the jury's programs alone. */
export function showsDialogues({ interactor, interactions, passes }: Problem): boolean {
  return interactor !== undefined || (passes > 1 && interactions.length > 0);
}
