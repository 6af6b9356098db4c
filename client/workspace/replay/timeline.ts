// Works out what a program's state was at any step of its replay.
import type { ReplayView } from '../../../server/api-types.ts';

export interface Variable {
  name: string;
  value: string;
  /** Its value before the step at which it was first seen to have this one. */
  before: string | undefined;
  changedAt: number;
}

export interface ShownFrame {
  index: number;
  name: string;
  line: number;
  variables: Variable[];
}

export const isWhole = ({ skipped, steps, stepCount, stopped }: ReplayView) =>
  !stopped && skipped + steps.length === stepCount;

/** After the last step of a program that ended comes one more position, with all of its output. */
export const lastPosition = (replay: ReplayView) =>
  Math.max(0, replay.steps.length - (isWhole(replay) ? 0 : 1));

/** The innermost call first. */
export function stackAt({ steps, frames }: ReplayView, position: number): ShownFrame[] {
  const variables = new Map<number, Map<string, Variable>>();
  for (const [changedAt, { changes }] of steps.slice(0, position + 1).entries()) {
    for (const [frame, name, value] of changes) {
      const own = variables.get(frame) ?? new Map<string, Variable>();
      variables.set(frame, own);
      if (value === null) own.delete(name);
      else own.set(name, { name, value, before: own.get(name)?.value, changedAt });
    }
  }
  const stack: ShownFrame[] = [];
  let { frame: index = null, line = 0 } = steps[position] ?? steps.at(-1) ?? {};
  for (let frame = frames[index ?? -1]; frame && index !== null; frame = frames[index ?? -1]) {
    stack.push({ index, name: frame.name, line, variables: [...(variables.get(index)?.values() ?? [])] });
    [index, line] = [frame.caller, frame.line];
  }
  return stack;
}

/** The next position that is not inside a call from this one. */
export function stepOver(replay: ReplayView, position: number): number {
  const outer = new Set(stackAt(replay, position).map(({ index }) => index));
  const next = replay.steps.findIndex(({ frame }, index) => index > position && outer.has(frame));
  return next < 0 ? lastPosition(replay) : next;
}
