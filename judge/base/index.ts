export type { Content } from './content.ts';
export { ContentStore, LostFileError, type PackageFile } from './content-store.ts';
export { describeIssue } from './describe-issue.ts';
export { sha256 } from './hash.ts';
export { InputError, messageOf } from './input-error.ts';
export { sum } from './numbers.ts';
export { COURSE_FOLDER, PROJECT_ROOT, SANDBOX_FOLDER } from './paths.ts';
export { PRIORITY, type Priority, type Scheduling, Slots } from './slots.ts';
export { entryBeside, serveTasks, TaskProcess, TooCostly } from './task-process.ts';
export {
  cleanTestData,
  cleanText,
  counted,
  decodeText,
  excerpt,
  findGarbledLine,
  MAX_FORMULA_LENGTH,
} from './text.ts';
export { parseInteraction, type Turn } from './transcript.ts';
export { type RunVerdict, type SourceLocation, VERDICT_NAMES, VERDICTS, type Verdict } from './verdict.ts';
