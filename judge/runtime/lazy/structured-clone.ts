// Written here rather than left to the host, where a large value would be copied twice more.
import { defineHidden } from '../core/lazy-property.ts';
import { namedError } from '../lib/errors.ts';
import {
  isArrayBuffer,
  isBoxedPrimitive,
  isDate,
  isMap,
  isRegExp,
  isSet,
  tagOf,
} from '../lib/value-types.ts';

type Copies = Map<unknown, unknown>;
type Members = Record<string, unknown>;
type ViewClass = new (buffer: unknown, offset: number, length: number) => object;

const ERROR_CLASSES = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];
const UNCLONEABLE = [Promise, WeakMap, WeakSet, WeakRef, Symbol];

function refuse(description: string): never {
  throw namedError('DataCloneError', `${description} could not be cloned.`);
}

function cloneError(error: Error, copies: Copies): Error {
  const copy = new (ERROR_CLASSES.find(({ name }) => name === error.name) ?? Error)(error.message);
  copies.set(error, copy);
  defineHidden(copy, 'stack', error.stack);
  if (Object.hasOwn(error, 'cause')) defineHidden(copy, 'cause', clone(error.cause, copies));
  return copy;
}

function cloneView(view: ArrayBufferView, copies: Copies): object {
  const Kind = Reflect.get(globalThis, tagOf(view)) as ViewClass;
  const length = view instanceof DataView ? view.byteLength : (view as Uint8Array).length;
  return new Kind(clone(view.buffer, copies), view.byteOffset, length);
}

/** A copy of a built-in kind of object, or undefined for an ordinary one. */
function cloneBuiltIn(value: object, copies: Copies): object | undefined {
  if (isMap(value)) {
    const copy = new Map();
    copies.set(value, copy);
    for (const [key, item] of value) copy.set(clone(key, copies), clone(item, copies));
    return copy;
  }
  if (isSet(value)) {
    const copy = new Set();
    copies.set(value, copy);
    for (const item of value) copy.add(clone(item, copies));
    return copy;
  }
  if (ArrayBuffer.isView(value)) return cloneView(value, copies);
  if (isArrayBuffer(value)) return value.slice(0);
  if (value instanceof SharedArrayBuffer) return value;
  if (isDate(value)) return new Date(value.getTime());
  if (isRegExp(value)) return new RegExp(value.source, value.flags);
  if (value instanceof Error) return cloneError(value, copies);
  if (UNCLONEABLE.some((kind) => value instanceof kind)) refuse(`#<${tagOf(value)}>`);
  return isBoxedPrimitive(value) ? Object(value.valueOf()) : undefined;
}

function cloneMembers(source: Members, copy: Members, keys: string[], copies: Copies): void {
  for (const key of keys) {
    const value = clone(source[key], copies);
    if (key !== '__proto__') copy[key] = value;
    else Object.defineProperty(copy, key, { value, writable: true, enumerable: true, configurable: true });
  }
}

function cloneArray(array: unknown[], copies: Copies): unknown[] {
  const copy: unknown[] = [];
  copies.set(array, copy);
  // Listing keys turns every index into a string, which dominates the time for a table of numbers.
  const values = Object.values(array);
  let isPlain = values.length === array.length;
  for (let index = 0; isPlain && index < array.length; index++) isPlain = index in array;
  if (isPlain) {
    for (let index = 0; index < values.length; index++) copy[index] = clone(values[index], copies);
  } else {
    copy.length = array.length;
    cloneMembers(array as never, copy as never, Object.keys(array), copies);
  }
  return copy;
}

function clone(value: unknown, copies: Copies): unknown {
  if (typeof value === 'function' || typeof value === 'symbol') refuse(String(value));
  if (typeof value !== 'object' || value === null) return value;
  const known = copies.get(value);
  if (known) return known;
  if (Array.isArray(value)) return cloneArray(value, copies);
  const builtIn = Object.getPrototypeOf(value) === Object.prototype ? undefined : cloneBuiltIn(value, copies);
  const copy = builtIn ?? {};
  copies.set(value, copy);
  if (!builtIn) cloneMembers(value as Members, copy as Members, Object.keys(value), copies);
  return copy;
}

export function structuredClone<Value>(value: Value, options?: { transfer?: ArrayBuffer[] }): Value {
  const copy = clone(value, new Map());
  for (const buffer of options?.transfer ?? []) buffer.transfer(0);
  return copy as Value;
}
