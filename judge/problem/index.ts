export type { Comparison } from './comparison.ts';
export { listConstraints, withConstraints, withoutConstraints } from './input/constraints.ts';
export { MAX_DESCRIPTION_LENGTH, parseDescription } from './input/parse.ts';
export { makeInput, TooLarge } from './input/sandbox/generate.ts';
export {
  comparePaths,
  fileOf,
  type PackageFiles,
  pathsUnder,
  readBytes,
  readFolder,
  readText,
} from './package-files.ts';
export { parseSize, SETTINGS_FILE } from './powjudge-yaml.ts';
export {
  AGGREGATIONS,
  answerPath,
  canSolve,
  DIFFICULTIES,
  type Difficulty,
  decidingPrograms,
  findUnsuitability,
  type Generator,
  type GeneratorCall,
  inputPath,
  languagesFor,
  limitsFor,
  type Problem,
  publicInputOf,
  type Statement,
  templateFor,
} from './problem.ts';
export { problemYaml, testGroupYaml } from './problem-yaml.ts';
export { readProblem } from './read-problem.ts';
export { starterPath } from './read-starters.ts';
export { readStatements } from './read-statements.ts';
export { readTestData } from './read-tests.ts';
export { editYaml, readYaml } from './read-yaml.ts';
export { readStatementText } from './statement-text.ts';
