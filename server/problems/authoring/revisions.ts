// Every save is a new version of the problem. It counts for judging only once it is published.

import { InputError, LostFileError } from '../../../judge/base/index.ts';
import type { PackageFiles, Problem } from '../../../judge/problem/index.ts';
import { readProblem } from '../../../judge/problem/index.ts';
import type { User } from '../../platform/http/access.ts';
import { HttpError, invalidField } from '../../platform/http/http-error.ts';
import type { ProblemEntry } from '../catalogue.ts';
import type { StoredPackage } from '../stored-packages.ts';
import { Edit } from './edit.ts';
import type { AuthoringNeeds } from './needs.ts';

export function latestRevision(entry: ProblemEntry): number {
  return entry.editedVersionId ?? entry.versionId;
}

export function conflict(what: string): HttpError {
  return new HttpError(
    409,
    'edit-conflict',
    `${what} has been changed since you opened it, so nothing was saved`,
  );
}

/** A package may be saved half-made, so a fault in it is a result and not an error. */
export async function tryReading(
  files: PackageFiles,
  title: string,
): Promise<{ problem?: Problem; fault?: string }> {
  try {
    return { problem: await readProblem(files, title) };
  } catch (error) {
    if (error instanceof InputError || error instanceof LostFileError) return { fault: error.message };
    throw error;
  }
}

export function checkSlugIsFree({ catalogue }: AuthoringNeeds, slug: string): void {
  if (catalogue.find(slug)) throw new HttpError(409, 'slug-taken', `slug: ${slug} is taken`, 'slug');
}

/** Lists a stored package as a new draft. `origin` is for the audit log. */
export function createProblem(
  needs: AuthoringNeeds,
  owner: User | undefined,
  slug: string,
  { labels, hashes }: StoredPackage,
  origin: string,
): ProblemEntry {
  const { db, catalogue, audit } = needs;
  // Deleting a problem with the same files may have cleared them away since they were stored.
  if (!Object.values(hashes).every((hash) => catalogue.pathOf(hash)))
    throw new HttpError(
      409,
      'files-gone',
      "Some of the problem's files are no longer stored. Import it again",
    );
  return db.transaction(() => {
    checkSlugIsFree(needs, slug);
    const problemId = catalogue.create(slug, 'draft', owner?.id ?? null);
    catalogue.addVersion(problemId, labels, hashes, null);
    audit.record(owner, 'created the problem', slug, origin);
    return catalogue.byId(problemId);
  });
}

export interface Revising {
  user: User;
  entry: ProblemEntry;
  /** The revision that the user was looking at. */
  basedOn: number;
  /** For the audit log. */
  what: string;
}

/** Changes the latest revision. Someone else's newer changes are kept, and touching the same file is a conflict. */
export async function revise(
  needs: AuthoringNeeds,
  { user, entry, basedOn, what }: Revising,
  change: (edit: Edit) => unknown,
): Promise<void> {
  const { db, catalogue, audit } = needs;
  const latest = catalogue.filesOf(entry.id, latestRevision(entry)) as PackageFiles;
  const seen = catalogue.filesOf(entry.id, basedOn);
  if (!seen && catalogue.wasDropped(basedOn)) throw conflict('The problem');
  if (!seen) throw invalidField('revision', 'is not one of this problem');
  const edit = new Edit(latest);
  await change(edit);
  const touched = [...new Set([...latest.keys(), ...edit.files.keys()])].filter(
    (path) => edit.files.get(path) !== latest.get(path),
  );
  const contested = touched.find((path) => seen.get(path)?.hash !== latest.get(path)?.hash);
  if (contested) throw conflict(contested);
  if (touched.length === 0) return;

  await edit.dropTestPlan();
  const hashes = await catalogue.storeFiles(edit.files);
  const { problem } = await tryReading(edit.files, entry.title);
  const labels = problem ?? (await catalogue.load(entry.versionId));
  db.transaction(() => {
    const current = catalogue.byId(entry.id);
    if (latestRevision(current) !== latestRevision(entry)) throw conflict('The problem');
    // Nobody else can see a draft, and contests hold versions of their own, so it follows every readable save.
    if (problem && current.visibility === 'draft') catalogue.addVersion(entry.id, problem, hashes, null);
    else catalogue.addEditedVersion(entry.id, labels, hashes);
    audit.record(user, 'edited the problem', entry.slug, what);
  });
}
