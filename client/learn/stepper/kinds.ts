import type { StepperInput } from '../../../server/api-types.ts';

export type Kind = StepperInput['kind'];

/** What each kind of base starts with. */
export const EXAMPLES: Record<Kind, StepperInput> = {
  number: { kind: 'number', value: '3', exponent: '13', modulus: '' },
  matrix: { kind: 'matrix', value: '1 1\n1 0', exponent: '25', modulus: '' },
  permutation: { kind: 'permutation', value: '2 3 4 5 1 7 8 6', exponent: '22', modulus: '' },
};

export const KINDS = Object.keys(EXAMPLES) as Kind[];

/** Whatever the address leaves out comes from the example. */
export function inputFromAddress(params: URLSearchParams): StepperInput {
  const kind = KINDS.find((known) => known === params.get('kind')) ?? 'number';
  const read = (name: keyof StepperInput) => params.get(name) ?? EXAMPLES[kind][name];
  return { kind, value: read('value'), exponent: read('exponent'), modulus: read('modulus') };
}

/** Longer than any input that is accepted, yet short enough for the server to take in an address. */
const MAX_PARAMETER_LENGTH = 2000;

export function inputToAddress(input: StepperInput): URLSearchParams {
  const params = new URLSearchParams();
  for (const [name, text] of Object.entries(input)) params.set(name, text.slice(0, MAX_PARAMETER_LENGTH));
  return params;
}
