import { loadLazy } from '../core/scripts.ts';

type Message = string | Error | undefined;
type Attempt = (() => unknown) | Promise<unknown>;
type Outcome = { thrown: unknown } | undefined;

interface Failure {
  message?: Message;
  actual?: unknown;
  expected?: unknown;
  operator?: string;
}

class AssertionError extends Error {
  generatedMessage = false;
  code = 'ERR_ASSERTION';
  actual: unknown;
  expected: unknown;
  operator: string | undefined;

  constructor({ message, actual, expected, operator }: Failure) {
    super(message === undefined ? `${show(actual)} ${operator} ${show(expected)}` : `${message}`);
    this.generatedMessage = message === undefined;
    this.actual = actual;
    this.expected = expected;
    this.operator = operator;
  }

  override get name(): string {
    return 'AssertionError';
  }
}

function show(value: unknown): string {
  return loadLazy('inspect').inspect(value, { depth: 10 });
}

function raise(failure: Failure, explanation?: string): never {
  if (failure.message instanceof Error) throw failure.message;
  const error = new AssertionError({ ...failure, message: failure.message ?? explanation });
  error.generatedMessage = failure.message === undefined;
  throw error;
}

function ok(value: unknown, message?: Message): void {
  if (value) return;
  raise(
    { message, actual: value, expected: true, operator: '==' },
    'The expression evaluated to a falsy value',
  );
}

/** Makes an assertion about two values. `explain` is given both, shown as text. */
function comparing(
  operator: string,
  holds: (actual: never, expected: never) => boolean,
  explain?: (actual: string, expected: string) => string,
) {
  return (actual: unknown, expected: unknown, message?: Message): void => {
    if (holds(actual as never, expected as never)) return;
    raise({ message, actual, expected, operator }, explain?.(show(actual), show(expected)));
  };
}

function isLooselyEqual(left: unknown, right: unknown): boolean {
  return left === right || loadLazy('deep-equal').isLooselyEqual(left, right);
}

function isDeepEqual(left: unknown, right: unknown, isStrict: boolean): boolean {
  return loadLazy('deep-equal').isDeepEqual(left, right, isStrict);
}

function isExpected(thrown: unknown, expected: unknown): boolean {
  if (expected instanceof RegExp) return expected.test(String(thrown));
  if (typeof expected === 'function') {
    if (expected.prototype !== undefined && thrown instanceof expected) return true;
    const isErrorClass = expected === Error || expected.prototype instanceof Error;
    return !isErrorClass && expected(thrown) === true;
  }
  if (typeof expected !== 'object' || expected === null) return true;
  const keys = [...Object.keys(expected), ...(expected instanceof Error ? ['name', 'message'] : [])];
  return keys.every((key) => {
    const actual = Object(thrown)[key];
    const wanted = Reflect.get(expected, key);
    return wanted instanceof RegExp && typeof actual === 'string'
      ? wanted.test(actual)
      : isDeepEqual(actual, wanted, true);
  });
}

function attempt(action: () => unknown): Outcome {
  try {
    action();
    return undefined;
  } catch (thrown) {
    return { thrown };
  }
}

function attemptLater(action: Attempt): Promise<Outcome> {
  return Promise.resolve(typeof action === 'function' ? action() : action).then(
    () => undefined,
    (thrown) => ({ thrown }),
  );
}

function expectFailure(outcome: Outcome, noun: string, expected: unknown, lastArgument: Message): void {
  const message = typeof expected === 'string' ? expected : lastArgument;
  if (!outcome)
    raise({ expected, operator: 'throws' }, `Missing expected ${noun}${message ? `: ${message}` : '.'}`);
  if (isExpected(outcome.thrown, expected)) return;
  const explanation = `The ${noun} was not the expected one: ${String(outcome.thrown)}`;
  raise({ message, actual: outcome.thrown, expected, operator: 'throws' }, explanation);
}

function expectSuccess(outcome: Outcome, noun: string, unwanted: unknown): void {
  if (!outcome) return;
  if (!isExpected(outcome.thrown, unwanted)) throw outcome.thrown;
  const explanation = `Got unwanted ${noun}.\nActual message: "${Object(outcome.thrown).message}"`;
  raise({ actual: outcome.thrown, operator: 'doesNotThrow' }, explanation);
}

const methods = {
  AssertionError,
  ok,
  fail: (message?: Message) => raise({ message, operator: 'fail' }, 'Failed'),
  equal: comparing('==', isLooselyEqual),
  notEqual: comparing('!=', (actual, expected) => !isLooselyEqual(actual, expected)),
  strictEqual: comparing(
    'strictEqual',
    Object.is,
    (actual, expected) => `Expected values to be strictly equal:\n\n${actual} !== ${expected}\n`,
  ),
  notStrictEqual: comparing(
    'notStrictEqual',
    (actual, expected) => !Object.is(actual, expected),
    (actual) => `Expected "actual" to be strictly unequal to: ${actual}`,
  ),
  deepEqual: comparing(
    'deepEqual',
    (actual, expected) => isDeepEqual(actual, expected, false),
    (actual, expected) =>
      `Expected values to be loosely deep-equal:\n\n${actual}\n\nshould loosely deep-equal\n\n${expected}`,
  ),
  notDeepEqual: comparing(
    'notDeepEqual',
    (actual, expected) => !isDeepEqual(actual, expected, false),
    (actual) => `Expected "actual" not to be loosely deep-equal to:\n\n${actual}`,
  ),
  deepStrictEqual: comparing(
    'deepStrictEqual',
    (actual, expected) => isDeepEqual(actual, expected, true),
    (actual, expected) =>
      `Expected values to be strictly deep-equal:\n\n${actual}\n\nshould equal\n\n${expected}`,
  ),
  notDeepStrictEqual: comparing(
    'notDeepStrictEqual',
    (actual, expected) => !isDeepEqual(actual, expected, true),
    (actual) => `Expected "actual" not to be strictly deep-equal to:\n\n${actual}`,
  ),
  match: comparing(
    'match',
    (text: string, pattern: RegExp) => typeof text === 'string' && pattern.test(text),
    (text, pattern) => `The input did not match the regular expression ${pattern}. Input:\n\n${text}\n`,
  ),
  doesNotMatch: comparing(
    'doesNotMatch',
    (text: string, pattern: RegExp) => typeof text === 'string' && !pattern.test(text),
    (text, pattern) =>
      `The input was expected to not match the regular expression ${pattern}. Input:\n\n${text}\n`,
  ),
  ifError(actual: unknown) {
    if (actual === undefined || actual === null) return;
    const description = actual instanceof Error ? actual.message : show(actual);
    raise({ actual, expected: null, operator: 'ifError' }, `ifError got unwanted exception: ${description}`);
  },
  throws: (action: () => unknown, expected?: unknown, message?: Message) =>
    expectFailure(attempt(action), 'exception', expected, message),
  doesNotThrow: (action: () => unknown, unwanted?: unknown) =>
    expectSuccess(attempt(action), 'exception', unwanted),
  rejects: async (action: Attempt, expected?: unknown, message?: Message) =>
    expectFailure(await attemptLater(action), 'rejection', expected, message),
  doesNotReject: async (action: Attempt, unwanted?: unknown) =>
    expectSuccess(await attemptLater(action), 'rejection', unwanted),
};

export const strict = Object.assign((value: unknown, message?: Message) => ok(value, message), methods, {
  equal: methods.strictEqual,
  notEqual: methods.notStrictEqual,
  deepEqual: methods.deepStrictEqual,
  notDeepEqual: methods.notDeepStrictEqual,
});
Object.assign(strict, { strict });

export default Object.assign(ok, methods, { strict });
