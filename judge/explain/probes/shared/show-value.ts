// Writes a value briefly, without running any of the program's code.
import { LIMITS } from '../../replay/limits.ts';

const MAX_DEPTH = 4;
const HUGE = 1n << 640n;

function showPrimitive(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, LIMITS.valueLength));
  if (typeof value !== 'bigint') return Object.is(value, -0) ? '-0' : String(value);
  if (value < HUGE && value > -HUGE) return `${value}n`;
  return `a bigint of about ${Math.round(value.toString(16).length * Math.log10(16))} digits`;
}

function* fieldsOf(value: object): Iterable<[string, unknown]> {
  for (const key of Object.keys(value)) {
    const field = Object.getOwnPropertyDescriptor(value, key);
    if (field && 'value' in field && typeof field.value !== 'function') yield [`${key}: `, field.value];
  }
}

function* labelled<Item>(items: Iterable<Item>, label: (item: Item) => [string, unknown]) {
  for (const item of items) yield label(item);
}

/** An opening, the items with what comes before each, and a closing. */
function partsOf(value: object, depth: number): [string, Iterable<[string, unknown]>, string] {
  const plain = (item: unknown): [string, unknown] => ['', item];
  if (Array.isArray(value) || ArrayBuffer.isView(value))
    return ['[', labelled(Array.prototype.values.call(value), plain), ']'];
  if (value instanceof Set) return ['Set {', labelled(Set.prototype.values.call(value), plain), '}'];
  if (value instanceof Map) {
    const entries = Map.prototype.entries.call(value);
    return ['Map {', labelled(entries, ([key, item]) => [`${write(key, depth + 1, 40)} => `, item]), '}'];
  }
  const name = Object.getPrototypeOf(value)?.constructor?.name ?? 'Object';
  return [name === 'Object' ? '{' : `${name} {`, fieldsOf(value), '}'];
}

function write(value: unknown, depth: number, room: number): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return showPrimitive(value);
  const [opening, items, closing] = partsOf(value, depth);
  let text = '';
  for (const [label, item] of items) {
    if (text) text += ', ';
    if (text.length > room || depth === MAX_DEPTH) return `${opening}${text}…${closing}`;
    text += label + write(item, depth + 1, room - text.length);
  }
  return opening + text + closing;
}

export function showValue(value: unknown): string {
  const text = write(value, 0, LIMITS.valueLength - 20);
  return text.length > LIMITS.valueLength ? `${text.slice(0, LIMITS.valueLength - 1)}…` : text;
}
