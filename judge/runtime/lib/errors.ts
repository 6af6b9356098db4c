// Errors with the codes that Node gives them, because programs test `error.code`.

export function withCode<Thrown extends Error>(error: Thrown, code: string): Thrown & { code: string } {
  return Object.assign(error, { code });
}

function describeType(value: unknown): string {
  if (value === null || value === undefined) return `${value}`;
  if (typeof value === 'object') return `an instance of ${value.constructor?.name ?? 'Object'}`;
  return `type ${typeof value} (${String(value).slice(0, 28)})`;
}

export function wrongType(name: string, expected: string, value: unknown): TypeError {
  const message = `The "${name}" argument must be ${expected}. Received ${describeType(value)}`;
  return withCode(new TypeError(message), 'ERR_INVALID_ARG_TYPE');
}

export function outOfRange(name: string, range: string, value: unknown): RangeError {
  const message = `The value of "${name}" is out of range. It must be ${range}. Received ${value}`;
  return withCode(new RangeError(message), 'ERR_OUT_OF_RANGE');
}

/** Stands in for the `DOMException` of that name. */
export function namedError(name: string, message: string): Error {
  return Object.assign(new Error(message), { name });
}

export function unsupportedError(name: string): Error {
  return withCode(new Error(`${name} is not supported on this judge`), 'ERR_NOT_SUPPORTED');
}

/** A stand-in that can be imported or extended, and fails by name when it is called. */
export function unsupported(name: string): () => never {
  return function refuse() {
    throw unsupportedError(name);
  };
}

/** Adds a stand-in to a module for each of the space-separated `names`. */
export function withUnsupported<Module extends object>(
  moduleName: string,
  module: Module,
  names: string,
): Module {
  const members = module as Record<string, unknown>;
  for (const name of names.trim().split(/\s+/)) members[name] = unsupported(`${moduleName}.${name}`);
  return module;
}
