import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { InputError } from '../input-error.ts';
import { SHIPPED_PROBLEMS_FOLDER } from '../paths.ts';
import { readFolder } from './package-files.ts';
import type { Problem } from './problem.ts';
import { readProblem } from './read-problem.ts';

export function shippedSlugs(): string[] {
  const isPackage = (name: string) => existsSync(join(SHIPPED_PROBLEMS_FOLDER, name, 'problem.yaml'));
  return readdirSync(SHIPPED_PROBLEMS_FOLDER).filter(isPackage).sort();
}

/** Where a problem lies, given a shipped problem's slug or a path. The slug wins; `./NAME` means the path. */
export function locateProblem(slugOrPath: string): string {
  if (shippedSlugs().includes(slugOrPath)) return join(SHIPPED_PROBLEMS_FOLDER, slugOrPath);
  if (existsSync(slugOrPath)) return resolve(slugOrPath);
  throw new InputError(`"${slugOrPath}" is neither a shipped problem nor a path that exists`);
}

export async function openProblem(slugOrPath: string): Promise<Problem> {
  const path = locateProblem(slugOrPath);
  if (!statSync(path).isDirectory()) throw new InputError(`${slugOrPath} is not a package folder`);
  return readProblem(readFolder(path), basename(path));
}
