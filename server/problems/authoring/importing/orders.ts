// What importing needs the judge for.
import { InputError } from '../../../../judge/base/index.ts';
import type { ContestDescription, OpenUpload } from '../../../../judge/formats/index.ts';
import { storePackage } from '../../stored-packages.ts';
import type { Following } from '../../workbench/judge.ts';
import type { Workbench } from '../../workbench/workbench.ts';
import type { ImportNote, ImportPreview } from '../schemas.ts';
import {
  completePackage,
  convertOne,
  openPlace,
  type PackagePlace,
  previewOf,
  withSafeExplain,
} from './packages.ts';

export interface Survey {
  problems: (ImportPreview & { place: string; isScored: boolean })[];
  contest?: ContestDescription | undefined;
  skipped: ImportNote[];
}

/** Among several problems, one that cannot be read is only blocked. */
export async function survey(upload: OpenUpload, { signal, onProgress }: Following): Promise<Survey> {
  const problems: Survey['problems'] = [];
  for (const [index, { place, convert }] of upload.problems.entries()) {
    signal?.throwIfAborted();
    if (place) onProgress?.(`Reading ${place} (${index + 1} of ${upload.problems.length})`);
    try {
      const converted = await convert();
      problems.push({ ...previewOf(converted), place, isScored: converted.problem.groups.length > 0 });
    } catch (error) {
      if (!place || !(error instanceof InputError)) throw error;
      const unread = { format: 'Not readable', slug: '', title: place, found: [], changed: [], skipped: [] };
      problems.push({ ...unread, blockers: [{ message: error.message }], place, isScored: false });
    }
  }
  return { problems, contest: upload.contest, skipped: upload.skipped };
}

async function surveyImport({ executor }: Workbench, source: PackagePlace, following: Following) {
  await using upload = await openPlace(executor, source);
  return await survey(upload, following);
}

async function previewImport({ executor }: Workbench, source: PackagePlace) {
  await using upload = await openPlace(executor, source);
  return previewOf(await convertOne(upload, source.name));
}

async function storeImport(
  { executor, files }: Workbench,
  order: PackagePlace & { place?: string },
  following: Following,
) {
  await using upload = await openPlace(executor, order);
  const converted = await convertOne(upload, order.name, order.place);
  const { problem, notes } = await completePackage(executor, converted, following);
  following.onProgress?.('Storing its files');
  return { ...(await storePackage(files, await withSafeExplain(problem))), format: converted.format, notes };
}

export const IMPORT_ORDERS = { surveyImport, previewImport, storeImport };
