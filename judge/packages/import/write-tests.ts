import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../input-error.ts';
import { fileOf, type PackageFile } from '../package-files.ts';
import { answerPath, inputPath } from '../problem.ts';
import { type Draft, nameOf } from './draft.ts';
import { orderedNames } from './names.ts';

export interface DraftTest {
  label: string;
  input: PackageFile;
  answer?: PackageFile | undefined;
  /** The output validator's arguments, where they are not those of the whole problem. */
  flags?: string[] | undefined;
}

export interface Subtask {
  label: string;
  points: number;
  aggregation: 'pass-fail' | 'sum' | 'min';
  /** Earlier subtasks, or the samples, that must pass first. */
  requires: (Subtask | 'sample')[];
  tests: DraftTest[];
}

export interface TestLayout {
  samples: DraftTest[];
  /** Either the hidden tests, or the subtasks that hold them. */
  secret: { tests: DraftTest[] } | { subtasks: Subtask[] };
  flags: string[];
  /** An interactor may need no answers. */
  interactive?: boolean;
}

/** Drops the noise that adding binary fractions leaves. */
export function sumOf(points: number[]): number {
  return Number(points.reduce((sum, each) => sum + each, 0).toPrecision(12));
}

export function writeGroupSettings(draft: Draft, folder: string, flags: string[], others: object = {}): void {
  const settings = { ...others, ...(flags.length > 0 && { output_validator_args: flags }) };
  if (Object.keys(settings).length > 0) draft.writeYaml(`data/${folder}/test_group.yaml`, settings);
}

function writeFolder(draft: Draft, folder: string, tests: DraftTest[], layout: TestLayout): void {
  const names = orderedNames(tests.map(({ label }) => label));
  for (const [index, { label, input, answer, flags = layout.flags }] of tests.entries()) {
    const name = `${folder}/${names[index]}`;
    const origin = nameOf(input, label);
    if (!answer && !layout.interactive) throw new InputError(`${origin} has no answer file`);
    if (names[index] !== label)
      draft.notes.change('Renamed, to keep the order of the tests in plain names', origin);
    draft.put(inputPath(name), input);
    draft.put(answerPath(name), answer ?? fileOf(''));
    if (!isDeepStrictEqual(flags, layout.flags))
      draft.writeYaml(`data/${name}.yaml`, { output_validator_args: flags });
  }
}

function writeSubtasks(draft: Draft, subtasks: Subtask[], layout: TestLayout): void {
  const names = orderedNames(subtasks.map(({ label }) => label));
  const folders = new Map(subtasks.map((subtask, index) => [subtask, `secret/${names[index]}`]));
  for (const [{ points, aggregation, requires, tests }, folder] of folders) {
    const required = requires.map((other) => (other === 'sample' ? other : folders.get(other)));
    writeFolder(draft, folder, tests, layout);
    writeGroupSettings(draft, folder, layout.flags, {
      max_score: points,
      score_aggregation: aggregation,
      ...(required.length > 0 && { require_pass: [...new Set(required)] }),
    });
  }
  writeGroupSettings(draft, 'secret', layout.flags, {
    max_score: sumOf(subtasks.map(({ points }) => points)),
  });
}

/** Fills `data/`, under names that keep the order given. */
export function writeTests(draft: Draft, layout: TestLayout): void {
  const { samples, secret, flags } = layout;
  writeFolder(draft, 'sample', samples, layout);
  if (samples.length > 0) writeGroupSettings(draft, 'sample', flags);
  if ('subtasks' in secret) writeSubtasks(draft, secret.subtasks, layout);
  else {
    writeFolder(draft, 'secret', secret.tests, layout);
    writeGroupSettings(draft, 'secret', flags);
  }
}
