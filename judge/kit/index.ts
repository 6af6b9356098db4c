// `powjudge/kit`: what a problem's generators, validator, checker and reference solution share. It runs in the sandbox.
export { type Checking, check, type Interaction, interact } from './check.ts';
export { ContestantOutput } from './contestant-output.ts';
export { type Generation, generate, type Line } from './generate.ts';
export { Random } from './random.ts';
export { printLines, readTokens, Tokens } from './tokens.ts';
export { StrictInput, validate } from './validate.ts';
