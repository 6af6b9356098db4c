// Adding and changing tests. Answers that are not given come from the reference solution.

import type { z } from 'zod';
import type { PackageFile } from '../../../judge/base/index.ts';
import { cleanText, InputError, messageOf } from '../../../judge/base/index.ts';
import { importTests } from '../../../judge/formats/index.ts';
import { findArgumentFault } from '../../../judge/languages/index.ts';
import {
  answerPath,
  type Generator,
  type GeneratorCall,
  inputPath,
  type Problem,
  SETTINGS_FILE,
} from '../../../judge/problem/index.ts';
import type { User } from '../../platform/http/access.ts';
import { invalidField } from '../../platform/http/http-error.ts';
import type { Listing } from '../stored-packages.ts';
import type { Edit } from './edit.ts';
import type { AuthoringNeeds } from './needs.ts';
import type { ImportNote, newTests, TestAction } from './schemas.ts';
import { createNamer, moveTests, removeTests, testNames } from './test-files.ts';
import { readWithoutTests, withoutTests } from './without-tests.ts';

/** The problem's programs, as read here and as named to the judge. */
interface Loaded {
  problem: Problem;
  tools: Listing;
}

type NewTests<From> = Extract<z.output<typeof newTests>, { from: From }>;

/** Each generator's name and size. Without a size, it is the largest. */
const USUAL_TESTS: [string, bigint?][] = [
  ['small', 1n],
  ['small', 5n],
  ['small', 100n],
  ['edge', 3n],
  ['edge', 10n],
  ['edge', 100n],
  ['edge', 1000n],
  ['random', 100n],
  ['random'],
  ['largest'],
  ['largest'],
  ['largest'],
];

function withLineEnd(text: string): string {
  const clean = cleanText(text);
  return clean === '' || clean.endsWith('\n') ? clean : `${clean}\n`;
}

/** Works on one edit's tests. Each file goes to disk as it is made, so that many large ones are not held at once. */
export class TestEditor {
  readonly #needs: AuthoringNeeds;
  readonly #edit: Edit;
  #loaded: Promise<Loaded> | undefined;

  constructor(needs: AuthoringNeeds, edit: Edit) {
    this.#needs = needs;
    this.#edit = edit;
  }

  async addTyped({ folder, input: typed, answer }: NewTests<'text'>): Promise<void> {
    const { problem, tools } = await this.#load();
    const asTyped = withLineEnd(typed);
    const { signature, validators } = problem;
    const misfit = signature && findArgumentFault(signature, asTyped);
    if (misfit) throw invalidField('input', misfit);
    // Only a validator can tell whether spaces at the ends of lines are meant.
    const { input, fault } =
      validators.length > 0
        ? await this.#needs.judge.carryOut('acceptTypedInput', { tools, text: asTyped })
        : { input: Buffer.from(asTyped), fault: undefined };
    if (fault) throw invalidField('input', `is refused by the validator. ${fault}`);
    await this.#put(
      createNamer(this.#edit.files, folder)(),
      await this.#store(input),
      answer ? await this.#store(Buffer.from(withLineEnd(answer))) : undefined,
    );
  }

  /** Returns notes on the files that were not tests. */
  async addUploaded(user: User, { folder, uploads }: NewTests<'uploads'>): Promise<ImportNote[]> {
    using found = await importTests(uploads.map((id) => this.#needs.uploads.open(user, id)));
    const nextSample = createNamer(this.#edit.files, 'sample');
    const nextOther = folder === 'sample' ? nextSample : createNamer(this.#edit.files, folder);
    for (const { name, sample, input, answer } of found.tests) {
      await this.#put(
        (sample ? nextSample : nextOther)(name),
        await this.#store(await input.read()),
        answer && (await this.#store(await answer.read())),
        name,
      );
    }
    return found.skipped;
  }

  /** A few of each kind that the description gives. Where a description allows few inputs, there are fewer. */
  async addDescribed({ folder }: NewTests<'description'>): Promise<void> {
    const { problem } = await this.#load();
    if (!problem.input) throw new InputError('Describe the input first');
    const nextName = createNamer(this.#edit.files, folder);
    for (const [name, wanted] of USUAL_TESTS) {
      const generator = problem.generators.find((candidate) => candidate.name === name) as Generator;
      const size = wanted && wanted < generator.maxSize ? wanted : generator.maxSize;
      const testName = nextName(name);
      const input = await this.#generate({ generator, seed: testName, size, args: [] });
      const isNew = testNames(this.#edit.files).every(
        (other) => this.#edit.files.get(inputPath(other))?.hash !== input.hash,
      );
      if (isNew) await this.#put(testName, input, undefined);
    }
  }

  async addGenerated({ folder, generator: name, size, args, count }: NewTests<'generator'>): Promise<void> {
    const { problem } = await this.#load();
    const generator = problem.generators.find((candidate) => candidate.name === name);
    if (!generator) throw invalidField('generator', 'is not one of this problem');
    const nextName = createNamer(this.#edit.files, folder);
    for (let made = 0; made < count; made++) {
      const testName = nextName(name);
      await this.#put(testName, await this.#generate({ generator, seed: testName, size, args }), undefined);
    }
    // Explain tells learners that a generator's `max` is the largest size that they will meet.
    if (size > generator.maxSize && args.length === 0 && !generator.style) {
      const max = size <= Number.MAX_SAFE_INTEGER ? Number(size) : String(size);
      await this.#edit.setYaml(SETTINGS_FILE, { [`generators.${name}.max`]: max });
    }
  }

  async apply(change: TestAction): Promise<void> {
    const existing = new Set(testNames(this.#edit.files));
    const gone = change.tests.find((name) => !existing.has(name));
    if (gone) throw invalidField('tests', `${gone} is not there any more`);
    const names = [...new Set(change.tests)];
    if (change.action === 'remove') removeTests(this.#edit, names);
    else if (change.action === 'move') moveTests(this.#edit, names, change.folder);
    else
      for (const name of names)
        await this.#put(name, this.#edit.files.get(inputPath(name)) as PackageFile, undefined);
  }

  #load(): Promise<Loaded> {
    const { files } = this.#edit;
    const read = async () => ({
      problem: await readWithoutTests(files, ''),
      tools: { title: '', hashes: await this.#needs.catalogue.storeFiles(withoutTests(files)) },
    });
    this.#loaded ??= read();
    return this.#loaded;
  }

  async #generate(call: GeneratorCall): Promise<PackageFile> {
    const { judge, catalogue } = this.#needs;
    const { tools } = await this.#load();
    return catalogue.storedFile(await judge.carryOut('generateInput', { tools, call }));
  }

  #store(content: Buffer): Promise<PackageFile> {
    return this.#needs.catalogue.storeFile(content);
  }

  async #answerFor(name: string, input: PackageFile, label: string): Promise<PackageFile> {
    const { judge, catalogue } = this.#needs;
    const { problem, tools } = await this.#load();
    // An interactor decides by itself.
    if (problem.interactor) return this.#store(Buffer.alloc(0));
    if (!problem.reference)
      throw new InputError(`${label} has no answer, and there is no accepted solution to give one`);
    try {
      const order = { tools, hash: input.hash as string, path: inputPath(name) };
      return catalogue.storedFile(await judge.carryOut('answerInput', order));
    } catch (error) {
      throw error instanceof InputError ? new InputError(`On ${label}, ${messageOf(error)}`) : error;
    }
  }

  /** The files must be stored ones. */
  async #put(name: string, input: PackageFile, given: PackageFile | undefined, label = name): Promise<void> {
    const answer = given ?? (await this.#answerFor(name, input, label));
    this.#edit.put(inputPath(name), input);
    this.#edit.put(answerPath(name), answer);
  }
}
