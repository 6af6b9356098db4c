// Tells built-in kinds of object apart by their internal slots, which a program cannot fake.

function hasSlot(method: unknown): (value: unknown) => boolean {
  return (value) => {
    if (typeof value !== 'object' || value === null) return false;
    try {
      Reflect.apply(method as () => unknown, value, []);
      return true;
    } catch {
      return false;
    }
  };
}

/** Throwing is slow, so the slot is tried only on objects that look the part. */
function isKind<Kind>(kind: abstract new (...args: never[]) => Kind, method: unknown) {
  const check = hasSlot(method);
  return (value: unknown): value is Kind => value instanceof kind && check(value);
}

function getterOf(prototype: object, name: string): unknown {
  return Object.getOwnPropertyDescriptor(prototype, name)?.get;
}

export const isMap = isKind<Map<unknown, unknown>>(Map, getterOf(Map.prototype, 'size'));
export const isSet = isKind<Set<unknown>>(Set, getterOf(Set.prototype, 'size'));
export const isDate = isKind(Date, Date.prototype.getTime);
export const isRegExp = isKind(RegExp, getterOf(RegExp.prototype, 'source'));
export const isArrayBuffer = isKind(ArrayBuffer, getterOf(ArrayBuffer.prototype, 'byteLength'));

export function isTypedArray(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && !(value instanceof DataView);
}

export function isBoxedPrimitive(value: unknown): boolean {
  return [Number, String, Boolean, BigInt, Symbol].some((kind) => value instanceof kind);
}

export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}
