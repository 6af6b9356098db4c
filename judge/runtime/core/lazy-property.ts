const { defineProperty } = Object;

/** Adds a property that is not listed among the object's keys. */
export function defineHidden(target: object, name: PropertyKey, value: unknown): void {
  // Descriptors have no prototype, because programs add helpers such as `get` to `Object.prototype`.
  const descriptor = { __proto__: null, value, writable: true, configurable: true, enumerable: false };
  defineProperty(target, name, descriptor);
}

/** Adds a property whose value is made on first use, and which can be assigned to like any other. */
export function defineLazy(
  target: object,
  name: string,
  create: (name: string) => unknown,
  enumerable = true,
): void {
  function set(value: unknown): unknown {
    const descriptor = { __proto__: null, value, writable: true, configurable: true, enumerable };
    // This fails quietly on a frozen object.
    Reflect.defineProperty(target, name, descriptor);
    return value;
  }
  const descriptor = { __proto__: null, get: () => set(create(name)), set, configurable: true, enumerable };
  defineProperty(target, name, descriptor);
}

/** Packages define properties as they load, which fails while `Object.prototype` has a `get`, `set` or `value`. */
export function withPlainDescriptors<Result>(work: () => Result): Result {
  const shared = Object.prototype;
  const name = ('get' in shared && 'get') || ('set' in shared && 'set') || ('value' in shared && 'value');
  if (!name) return work();
  const descriptor = Object.setPrototypeOf(Object.getOwnPropertyDescriptor(shared, name), null);
  if (!Reflect.deleteProperty(shared, name)) return work();
  try {
    return withPlainDescriptors(work);
  } finally {
    defineProperty(shared, name, descriptor);
  }
}

/** Gives an object its prototype at the first look-up that neither it nor `early` can answer. */
export function inheritLazily<Target extends object>(
  target: Target,
  loadPrototype: () => object,
  early: object = Object.create(null),
): Target {
  const complete = (): Target => Object.setPrototypeOf(target, loadPrototype());
  const handler = {
    __proto__: null,
    get: (_: object, name: PropertyKey) => Reflect.get(Object.hasOwn(early, name) ? early : complete(), name),
    has: (_: object, name: PropertyKey) => name in complete(),
    getPrototypeOf: () => Object.getPrototypeOf(complete()),
  };
  return Object.setPrototypeOf(target, new Proxy(early, handler));
}

/**
 * Gives an object the rest of its members in the same way. Loaders that copy a module's members ask for
 * `__esModule` first, so they find them all.
 */
export function extendLazily<Target extends object>(target: Target, loadMembers: () => object): Target {
  return inheritLazily(target, () => {
    const members = loadMembers();
    for (const name of Object.keys(members)) {
      const descriptor = Object.setPrototypeOf(Object.getOwnPropertyDescriptor(members, name), null);
      if (!Object.hasOwn(target, name)) defineProperty(target, name, descriptor);
    }
    return Object.prototype;
  });
}
