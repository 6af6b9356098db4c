export { sampleMessage } from './assessment.ts';
export {
  formatPins,
  generateTests,
  PINS_FILE,
  readPins,
  regenerate,
  withGeneratedTests,
} from './generated-tests.ts';
export { compileRequestFor, type Judgement, judge, judgeProgram, type TestResult } from './judge.ts';
export { PackagePrograms, type ToolOptions } from './package-programs.ts';
export { runTest } from './run-test.ts';
export { findCompileSlips, findSlips } from './slips/find-slips.ts';
export { SLIP_KINDS, type Slip } from './slips/slip.ts';
export { requestForFolder } from './solution-folder.ts';
