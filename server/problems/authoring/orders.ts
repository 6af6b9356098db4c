// What authors, and the upkeep of shipped problems, need the sandbox for. Tests travel by their hashes.
import { InputError, PRIORITY } from '../../../judge/base/index.ts';
import type { GeneratorCall } from '../../../judge/problem/index.ts';
import { verify } from '../../../judge/verify/index.ts';
import type { Listing } from '../stored-packages.ts';
import type { Following, Judge } from '../workbench/judge.ts';
import { checkPublishable } from '../workbench/publishable.ts';
import { mendFiles, recoverFile, storeShipped } from '../workbench/shipped.ts';
import type { VersionOrder, Workbench } from '../workbench/workbench.ts';
import { IMPORT_ORDERS } from './importing/orders.ts';

const IN_BACKGROUND = { priority: PRIORITY.background };

async function acceptTypedInput(workbench: Workbench, { tools, text }: { tools: Listing; text: string }) {
  return (await workbench.open(tools)).acceptTypedInput(text, IN_BACKGROUND);
}

/** Returns the hash of a valid input. */
async function generateInput(workbench: Workbench, { tools, call }: { tools: Listing; call: GeneratorCall }) {
  const programs = await workbench.open(tools);
  const { input, fault } = await programs.generateValid(call, IN_BACKGROUND);
  if (fault) throw new InputError(`${call.generator.path} gave an input that is not valid. ${fault}`);
  return workbench.files.write(input);
}

/** Returns the hash of the reference's answer. */
async function answerInput(workbench: Workbench, order: { tools: Listing; hash: string; path: string }) {
  const programs = await workbench.open(order.tools);
  const input = await workbench.files.file(order.hash, order.path).read();
  return workbench.files.write(await programs.answer(input, IN_BACKGROUND));
}

async function verifyVersion(
  workbench: Workbench,
  order: VersionOrder & { all: boolean },
  { signal }: Following,
) {
  const { executor, problem } = await workbench.load(order);
  return verify(executor, problem, { all: order.all, ...IN_BACKGROUND, signal });
}

async function checkVersion(workbench: Workbench, order: VersionOrder) {
  return checkPublishable(await workbench.load(order));
}

export const AUTHORING_ORDERS = {
  ...{ acceptTypedInput, generateInput, answerInput, verifyVersion, checkVersion },
  ...IMPORT_ORDERS,
  ...{ storeShipped, recoverFile, mendFiles },
};

export type AuthoringJudge = Judge<typeof AUTHORING_ORDERS>;
