// Node's two kinds of deep equality. The loose one compares with `==`, and ignores prototypes and symbols.
import {
  isArrayBuffer,
  isBoxedPrimitive,
  isDate,
  isMap,
  isRegExp,
  isSet,
  tagOf,
} from '../lib/value-types.ts';

type Members = Record<PropertyKey, unknown>;
type Collection = Map<unknown, unknown> | Set<unknown>;

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isLooselyEqual(left: unknown, right: unknown): boolean {
  // biome-ignore lint/suspicious/noDoubleEquals: this is what the loose assertions mean
  return left == right || Object.is(left, right);
}

class Comparison {
  readonly #isStrict: boolean;
  /** The pairs that are being compared. Meeting one again means a cycle, which is no difference. */
  readonly #open = new Map<object, Set<object>>();

  constructor(isStrict: boolean) {
    this.#isStrict = isStrict;
  }

  equal(left: unknown, right: unknown): boolean {
    if (!isObject(left) || !isObject(right)) {
      if (this.#isStrict) return Object.is(left, right);
      return !isObject(left) && !isObject(right) && isLooselyEqual(left, right);
    }
    if (left === right || this.#open.get(left)?.has(right)) return true;
    if (tagOf(left) !== tagOf(right)) return false;
    if (this.#isStrict && Object.getPrototypeOf(left) !== Object.getPrototypeOf(right)) return false;
    const partners = this.#open.get(left) ?? new Set();
    this.#open.set(left, partners.add(right));
    const isEqual = this.#equalContents(left, right) && this.#equalMembers(left as Members, right as Members);
    partners.delete(right);
    return isEqual;
  }

  /** Compares what lies in internal slots. Both objects have the same tag. */
  #equalContents(left: object, right: object): boolean {
    const other = right as never;
    if (Array.isArray(left)) return left.length === (right as unknown[]).length;
    if (isMap(left) || isSet(left)) return this.#equalCollections(left, other);
    if (isDate(left) || isBoxedPrimitive(left)) return Object.is(left.valueOf(), right.valueOf());
    if (isRegExp(left)) return `${left}` === `${right}` && left.lastIndex === (right as RegExp).lastIndex;
    if (isArrayBuffer(left)) return this.equal(new Uint8Array(left), new Uint8Array(other));
    if (left instanceof Error) {
      return ['name', 'message', 'cause', 'errors'].every((key) =>
        this.equal(Reflect.get(left, key), other[key]),
      );
    }
    return !(left instanceof WeakMap || left instanceof WeakSet || left instanceof Promise);
  }

  #equalCollections(left: Collection, right: Collection): boolean {
    if (left.size !== right.size) return false;
    const valueIn = (collection: Collection, key: unknown) => (isMap(collection) ? collection.get(key) : 0);
    const hasTwin = (key: unknown) =>
      left.has(key) && right.has(key) && this.equal(valueIn(left, key), valueIn(right, key));
    const unmatched = new Set([...right.keys()].filter((key) => !hasTwin(key)));
    return [...left.keys()].every((key) => {
      if (right.has(key) && !unmatched.has(key) && hasTwin(key)) return true;
      for (const candidate of unmatched) {
        const matches =
          this.equal(key, candidate) && this.equal(valueIn(left, key), valueIn(right, candidate));
        if (matches) return unmatched.delete(candidate);
      }
      return false;
    });
  }

  #keysOf(object: object): PropertyKey[] {
    if (!this.#isStrict) return Object.keys(object);
    return Reflect.ownKeys(object).filter((key) => Object.prototype.propertyIsEnumerable.call(object, key));
  }

  #equalMembers(left: Members, right: Members): boolean {
    const keys = this.#keysOf(left);
    if (keys.length !== this.#keysOf(right).length) return false;
    return keys.every((key) => Object.hasOwn(right, key) && this.equal(left[key], right[key]));
  }
}

export function isDeepEqual(left: unknown, right: unknown, isStrict: boolean): boolean {
  return new Comparison(isStrict).equal(left, right);
}
