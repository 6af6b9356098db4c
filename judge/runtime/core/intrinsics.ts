/**
 * The language's globals as they were before the program ran. The build makes these names local to every
 * script, so a program that assigns to `Map` or `Promise` does not disturb the runtime.
 */
export const intrinsics = {
  __proto__: null,
  Array,
  ArrayBuffer,
  BigInt,
  Boolean,
  DataView,
  Date,
  Error,
  Function,
  JSON,
  Map,
  Math,
  Number,
  Object,
  Promise,
  Proxy,
  RangeError,
  Reflect,
  RegExp,
  Set,
  String,
  Symbol,
  TypeError,
  Uint8Array,
  WeakMap,
  WeakSet,
  globalThis,
};

const { bind, call } = Function.prototype;

/** Turns a method into a function of its receiver, which works even after a program replaces the method. */
const detach = bind.bind(call);

export const indexInText: (text: string, part: string, from?: number) => number = detach(
  String.prototype.indexOf,
);
export const sliceText: (text: string, start: number, end?: number) => string = detach(
  String.prototype.slice,
);
export const charCodeAt: (text: string, index: number) => number = detach(String.prototype.charCodeAt);
export const whenSettled: (
  promise: Promise<unknown>,
  onValue: (value: unknown) => void,
  onError?: (error: unknown) => void,
) => void = detach(Promise.prototype.then);
