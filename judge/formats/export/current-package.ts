import { InputError } from '../../base/input-error.ts';
import type { PackageFiles } from '../../problem/package-files.ts';
import { inputPath, type Problem } from '../../problem/problem.ts';
import { readStatementText } from '../../problem/statement-text.ts';
import { Draft } from '../import/draft.ts';
import { readIcpcSettings } from '../import/icpc/icpc-metadata.ts';
import { upgradeGroups } from '../import/icpc/upgrade-groups.ts';
import { Notes } from '../import/notes.ts';
import { writeMetadata } from '../import/write-metadata.ts';

const DOCUMENT = /^(statement\/problem|solution\/solution)(\.[a-z-]+)?\.(md|tex|pdf)$/i;

export function requireGeneratedTests({ plan, files }: Problem): void {
  const missing = plan.find(({ name }) => !files.has(inputPath(name)));
  if (missing)
    throw new InputError(`${missing.name} has not been generated, so the problem cannot be exported`);
}

/** The format allows one document in each language. The one that the site shows is kept. */
function dropTwinDocuments(draft: Draft): void {
  const kept = new Set<string>();
  for (const kind of ['md', 'pdf', 'tex']) {
    for (const path of [...draft.files.keys()]) {
      const [, stem, language = '.en', extension] = DOCUMENT.exec(path) ?? [];
      if (extension !== kind) continue;
      if (kept.has(stem + language)) draft.files.delete(path);
      kept.add(stem + language);
    }
  }
}

/** The judge also reads packages that lack the mandatory keys or use legacy ones. */
export async function inCurrentVersion(problem: Problem): Promise<PackageFiles> {
  requireGeneratedTests(problem);
  const draft = new Draft({
    files: problem.files,
    notes: new Notes(),
    fallbackTitle: problem.title,
    languages: [],
  });
  const settings = await readIcpcSettings(draft);
  await upgradeGroups(draft, settings);
  // Other judges know nothing of the description that the constraints come from.
  for (const statement of problem.input ? problem.statements : []) {
    if (statement.path.endsWith('.md'))
      draft.write(statement.path, await readStatementText(problem, statement));
  }
  dropTwinDocuments(draft);
  if (!settings.upToDate) writeMetadata(draft, settings.metadata);
  return draft.files;
}
