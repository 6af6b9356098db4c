// Buffer's methods that read and write numbers, such as `readUInt32LE`.
import { outOfRange } from '../lib/errors.ts';

type Value = number | bigint;
type Methods = Record<string, (this: Uint8Array, ...args: never[]) => unknown>;

/** Buffer's name for each type, DataView's name for it, and its size in bytes. */
const TYPES = [
  ['Int8', 'Int8', 1],
  ['UInt8', 'Uint8', 1],
  ['Int16', 'Int16', 2],
  ['UInt16', 'Uint16', 2],
  ['Int32', 'Int32', 4],
  ['UInt32', 'Uint32', 4],
  ['BigInt64', 'BigInt64', 8],
  ['BigUInt64', 'BigUint64', 8],
  ['Float', 'Float32', 4],
  ['Double', 'Float64', 8],
] as const;

const scratch = new Uint8Array(8);
const scratchView = new DataView(scratch.buffer);

function checkSpan(bytes: Uint8Array, offset: number, size: number): void {
  if (bytes[offset] === undefined || bytes[offset + size - 1] === undefined) {
    throw outOfRange('offset', `>= 0 and <= ${bytes.length - size}`, offset);
  }
}

function checkInteger(value: Value, size: number, isSigned: boolean): void {
  const count = 2 ** (8 * size);
  const [least, limit] = isSigned ? [-count / 2, count / 2] : [0, count];
  if (value < least || (typeof value === 'number' ? value > limit - 1 : value >= limit)) {
    throw outOfRange('value', `>= ${least} and <= ${BigInt(limit) - 1n}`, value);
  }
}

function addFixedSize(methods: Methods, [name, viewType, size]: (typeof TYPES)[number], order: string): void {
  const get = scratchView[`get${viewType}`] as (offset: number, isLittle: boolean) => Value;
  const set = scratchView[`set${viewType}`] as (offset: number, value: Value, isLittle: boolean) => void;
  const isLittle = order === 'LE';
  const isInteger = name.includes('Int');
  const isSigned = !name.includes('UInt');
  methods[`read${name}${order}`] = function (offset = 0) {
    checkSpan(this, offset, size);
    for (let index = 0; index < size; index++) scratch[index] = this[offset + index] as number;
    return get.call(scratchView, 0, isLittle);
  };
  methods[`write${name}${order}`] = function (value: Value, offset = 0) {
    if (isInteger) checkInteger(value, size, isSigned);
    checkSpan(this, offset, size);
    set.call(scratchView, 0, value, isLittle);
    for (let index = 0; index < size; index++) this[offset + index] = scratch[index] as number;
    return offset + size;
  };
}

function addAnySize(methods: Methods, name: 'Int' | 'UInt', order: string): void {
  const placeOf = (digit: number, size: number) => (order === 'LE' ? digit : size - 1 - digit);
  methods[`read${name}${order}`] = function (offset: number, size: number) {
    checkSpan(this, offset, size);
    let value = 0;
    for (let digit = size - 1; digit >= 0; digit--)
      value = value * 256 + (this[offset + placeOf(digit, size)] as number);
    return name === 'Int' && value >= 2 ** (8 * size - 1) ? value - 2 ** (8 * size) : value;
  };
  methods[`write${name}${order}`] = function (value: number, offset: number, size: number) {
    checkInteger(value, size, name === 'Int');
    checkSpan(this, offset, size);
    for (let digit = 0; digit < size; digit++)
      this[offset + placeOf(digit, size)] = Math.floor(value / 256 ** digit);
    return offset + size;
  };
}

function createNumberMethods(): Methods {
  const methods: Methods = {};
  for (const type of TYPES) {
    for (const order of type[2] === 1 ? [''] : ['LE', 'BE']) addFixedSize(methods, type, order);
  }
  for (const order of ['LE', 'BE']) {
    addAnySize(methods, 'Int', order);
    addAnySize(methods, 'UInt', order);
  }
  for (const [name, method] of Object.entries(methods)) methods[name.replace('UInt', 'Uint')] = method;
  return methods;
}

export const numberMethods = createNumberMethods();
