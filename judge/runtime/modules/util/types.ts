import {
  isArrayBuffer,
  isBoxedPrimitive,
  isDate,
  isMap,
  isRegExp,
  isSet,
  isTypedArray,
  tagOf,
} from '../../lib/value-types.ts';

/** Each of these has a check named after it, such as `isInt32Array`. */
const TAGS = [
  ...[
    'Int8Array',
    'Uint8Array',
    'Uint8ClampedArray',
    'Int16Array',
    'Uint16Array',
    'Int32Array',
    'Uint32Array',
  ],
  ...['Float32Array', 'Float64Array', 'BigInt64Array', 'BigUint64Array', 'DataView', 'SharedArrayBuffer'],
  ...['Promise', 'WeakMap', 'WeakSet', 'AsyncFunction', 'GeneratorFunction'],
];

export default {
  ...Object.fromEntries(TAGS.map((tag) => [`is${tag}`, (value: unknown) => tagOf(value) === tag])),
  isArrayBuffer,
  isAnyArrayBuffer: (value: unknown) => isArrayBuffer(value) || value instanceof SharedArrayBuffer,
  isArrayBufferView: ArrayBuffer.isView,
  isBoxedPrimitive,
  isDate,
  isGeneratorObject: (value: unknown) => tagOf(value) === 'Generator',
  isMap,
  isNativeError: (value: unknown) => tagOf(value) === 'Error',
  isRegExp,
  isSet,
  isTypedArray,
};
