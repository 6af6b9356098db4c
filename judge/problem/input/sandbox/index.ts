// `powjudge/described`: what the validator and the generators of a described input call. It runs in the sandbox.
export { makeInput } from './generate.ts';
export { findFault } from './validate.ts';
