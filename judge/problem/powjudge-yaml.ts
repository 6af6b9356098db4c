// `powjudge.yaml`: what the ICPC format has no key for.
import { posix } from 'node:path';
import { z } from 'zod';
import { InputError } from '../base/input-error.ts';
import { LANGUAGE_ID } from '../languages/definitions/declared/schema.ts';
import { BUILT_IN_LANGUAGES, findLanguage } from '../languages/languages.ts';
import { isCalled } from '../languages/operator-file.ts';
import { CONVENTIONS, DIFFICULTIES, type Generator, type PlannedTest } from './problem.ts';

export const SETTINGS_FILE = 'powjudge.yaml';

const identifier = z.string().regex(/^[A-Za-z_$][\w$]*$/, 'must be a JavaScript identifier');
const fileStem = z
  .string()
  .regex(/^[a-z][\w-]*$/i, 'must start with a letter and hold only letters, digits, - and _');

const testKey = z
  .string()
  .regex(
    /^(\w[\w.-]*\/)?[a-z][\w-]*$/i,
    'must be NAME or GROUP/NAME, where NAME starts with a letter and holds only letters, digits, - and _',
  );

/** Digits, or a power of ten such as `2e5`. */
export function parseSize(text: string): bigint | undefined {
  const [, digits, zeros = '0'] = /^(\d+)(?:e\+?(\d{1,3}))?$/.exec(text) ?? [];
  const size = digits === undefined ? 0n : BigInt(digits) * 10n ** BigInt(zeros);
  return size > 0n ? size : undefined;
}

const maxSize = z
  .union([z.string(), z.number()])
  // YAML reads a long number as a double. Only a round one is sure to have kept its digits.
  .refine(
    (size) => Number(size) <= 2 ** 53 || typeof size === 'string' || /000$/.test(`${size}`),
    'needs quotes',
  )
  .transform((size) => parseSize(String(size)))
  .pipe(z.bigint('must be a positive integer'));

const parameters = z.record(identifier, z.string());

const method = z.strictObject({ parameters: parameters.default({}), returns: z.string().default('void') });

const classSettings = z.strictObject({
  name: identifier,
  // Every object inherits a `constructor`, which is what a missing key would be read as.
  constructor: z.preprocess(
    (given) => (typeof given === 'function' ? undefined : given),
    parameters.default({}),
  ),
  methods: z.record(identifier, method),
});

/** An unknown language may be another site's, or one that was removed. No operator can give one a built-in's name. */
const timeMultipliers = z
  .record(z.string(), z.number().min(0.1).max(100))
  .superRefine((byLanguage, context) => {
    for (const key of Object.keys(byLanguage).filter((id) => !findLanguage(id))) {
      const meant = BUILT_IN_LANGUAGES.find((language) => isCalled(language, key));
      const message = meant ? `must be written ${meant.id}` : "is not a language's id";
      if (meant || !LANGUAGE_ID.test(key)) context.addIssue({ code: 'custom', path: [key], message });
    }
  });

const gradingRule = z.strictObject({
  graders: z
    .array(z.strictObject({ program: z.string().optional(), flags: z.array(z.coerce.string()).default([]) }))
    .min(1),
  max: z.number().min(0),
  on_reject: z.enum(['break', 'continue']).default('break'),
  accept_score: z.number().default(1),
  reject_score: z.number().default(0),
});

export const powjudgeYaml = z.strictObject({
  difficulty: z.enum(DIFFICULTIES).optional(),
  function: z.strictObject({ name: identifier, parameters, returns: z.string() }).optional(),
  class: classSettings.optional(),
  time_multipliers: timeMultipliers.default({}),
  allow_engine: z.boolean().default(false),
  explain: z.union([z.boolean(), z.literal('safe')], 'must be true, false or safe').default(false),
  reference: z.string().optional(),
  input: z.string('must be lines of text, below "input: |"').default(''),
  generators: z.record(fileStem, z.strictObject({ size: z.string(), max: maxSize })).default({}),
  tests: z.record(testKey, z.union([z.string(), z.strictObject({ input: z.string() })])).default({}),
  testlib: z
    .strictObject({
      checker: z.string().optional(),
      interactor: z.string().optional(),
      validators: z.array(z.string()).default([]),
      points: z.enum(['absolute', 'fraction']).default('absolute'),
      convention: z.enum(CONVENTIONS).default('testlib'),
    })
    .refine(({ convention, interactor }) => convention !== 'cms' || !interactor, 'cms is for checkers only')
    .prefault({}),
  grading: z.record(z.string(), gradingRule).default({}),
  jury_python: z.enum(['python3', 'pypy3']).default('python3'),
  invalid_inputs: z.array(z.string()).default([]),
  mistakes: z.record(z.string(), z.string()).default({}),
});

export type PowjudgeYaml = z.output<typeof powjudgeYaml>;

function planCall(key: string, command: string, generators: Generator[]): PlannedTest['source'] {
  const [name, ...words] = command.trim().split(/\s+/);
  const generator = generators.find((candidate) => candidate.name === name);
  const [sizeText = '', ...args] = generator?.style === 'largest' ? ['max', ...words] : words;
  const refuse = (cause: string) => new InputError(`${SETTINGS_FILE}: tests.${key}: ${cause}`);
  if (!generator) throw refuse(`"${name}" is not listed under generators`);
  const size = sizeText === 'max' ? generator.maxSize : parseSize(sizeText);
  if (size === undefined || size > generator.maxSize) {
    throw refuse(`the size must be "max" or from 1 to ${generator.maxSize}, not "${sizeText}"`);
  }
  // Seeding by name keeps a test the same when others are added around it.
  return { generator, seed: key, size, args };
}

export function planTests({ tests }: PowjudgeYaml, generators: Generator[]): PlannedTest[] {
  const entries = Object.entries(tests);
  const digits = Math.max(2, String(entries.length).length);
  return entries.map(([key, entry], index) => ({
    name: posix.join(
      'secret',
      posix.dirname(key),
      `${String(index + 1).padStart(digits, '0')}-${posix.basename(key)}`,
    ),
    source:
      typeof entry === 'string'
        ? planCall(key, entry, generators)
        : { input: entry.input.endsWith('\n') ? entry.input : `${entry.input}\n` },
  }));
}
