export { DEFAULT_LIMITS, type Limits, SandboxError } from '../sandbox/execution.ts';
export { typescript } from './definitions/typescript.ts';
export { Executor } from './executor.ts';
export { findArgumentFault } from './function-arguments.ts';
export { findLanguageFault } from './functions/expressible.ts';
export {
  findLanguage,
  LANGUAGE_IDS,
  LANGUAGES,
  languageById,
  languageOfFile,
  OPERATOR_FILE_FAULT,
} from './languages.ts';
export { ENGINE, KIT, type LanguageId, MAX_SOURCE_BYTES, type Program, type Source } from './program.ts';
export { compileErrorResult, JUDGE_FAILED } from './run-result.ts';
export { forgetSelfTests } from './self-test-record.ts';
export {
  type Callable,
  nodeTypesOf,
  type Scalar,
  type Signature,
  translateType,
  typesOf,
} from './signature.ts';
export { findSignatureFault } from './signature-fault.ts';
