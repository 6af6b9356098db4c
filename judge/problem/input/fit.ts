// What a shape must be like to be written as plain text, or passed to a function.
import { isPlainType } from '../../languages/signature.ts';
import type { Field, Shape } from './description.ts';
import { DescriptionFault } from './line-reader.ts';

const SCALARS_FOR: Partial<Record<Shape['kind'], string[]>> = {
  integer: ['int', 'long', 'number', 'bigint', 'double'],
  decimal: ['double', 'number'],
  string: ['string', 'char'],
  choice: ['string', 'char', 'boolean'],
};

/** A reader of text has to know where each value ends. */
export function requireFitForText({ name, shape }: Field, isAlone: boolean): void {
  const refuse = (cause: string) => new DescriptionFault(`${name} ${cause}`);
  const scalar = shape.kind === 'list' ? shape.item : shape;
  if (shape.kind === 'graph' && !isAlone) throw refuse('takes a line for each edge, so it must stand alone');
  if ((shape.kind === 'list' || shape.kind === 'permutation') && shape.length.max)
    throw refuse('needs a length that the input states, as in list(n, 1..9)');
  if (shape.kind === 'list' && !SCALARS_FOR[scalar.kind])
    throw refuse('is a list of lists. Put a list inside "repeat n:" instead');
  if (scalar.kind !== 'string') return;
  if (scalar.alphabet.includes(' ')) throw refuse('may hold spaces, which end a value');
  const { min } = scalar.length;
  if (min.kind === 'number' && Number(min.digits) === 0)
    throw refuse('may be empty, and could not be read then');
}

function fitsType(shape: Shape, type: string): boolean {
  const isNode = type === 'ListNode' || type === 'TreeNode';
  const itemType = isNode ? 'int' : type.endsWith('[]') && type.slice(0, -2);
  if (shape.kind === 'graph') return /^(int|long|number)\[\]\[\]$/.test(type);
  if (shape.kind === 'permutation') return SCALARS_FOR.integer?.includes(itemType || '') ?? false;
  if (shape.kind === 'list') return itemType !== false && fitsType(shape.item, itemType);
  if (shape.kind === 'choice' && type === 'boolean')
    return shape.words.every((word) => /^(true|false)$/.test(word));
  return SCALARS_FOR[shape.kind]?.includes(type) ?? false;
}

export function requireFitForType({ name, shape }: Field, type: string): void {
  if (isPlainType(type) && !fitsType(shape, type))
    throw new DescriptionFault(`${name} is declared as ${type}, which this does not describe`);
}
