import './replay.css';
import {
  ChevronFirst,
  ChevronLast,
  ChevronLeft,
  ChevronRight,
  Crosshair,
  type LucideIcon,
  RedoDot,
} from 'lucide-react';
import type { ReplayView } from '../../../server/api-types.ts';
import type { WantedReplay } from '../../submissions/explain/queries.ts';
import { DataBlock } from '../../ui/data-block.tsx';
import { Loading, Notice } from '../../ui/states.tsx';
import { CallStack } from './call-stack.tsx';
import { isWhole, lastPosition, stackAt, stepOver } from './timeline.ts';
import type { Replaying } from './use-replay.ts';

const OPENINGS = {
  'guilty-line': ['The guilty step', 'This is the step that Explain points at.'],
  crash: ['The crash', 'The program crashes at this step.'],
  'wrong-output': [
    'The wrong output',
    'This step prints the first word that differs from the expected output.',
  ],
} as const;

const count = (value: number) => value.toLocaleString('en');

interface Props {
  replay: ReplayView;
  position: number;
  onMove(position: number): void;
}

function Controls({ replay, position, onMove }: Props) {
  const last = lastPosition(replay);
  const { opening, skipped, steps } = replay;
  const mover = (label: string, Icon: LucideIcon, target: () => number, isPossible: boolean) => (
    <button
      type="button"
      className="button quiet compact icon"
      aria-label={label}
      title={label}
      aria-disabled={!isPossible}
      onClick={() => isPossible && onMove(target())}
    >
      <Icon />
    </button>
  );
  const place = steps[position]
    ? `Step ${count(skipped + position + 1)} of ${count(replay.stepCount)}`
    : 'The end';
  return (
    <div className="row replay-controls">
      <div className="replay-buttons">
        {mover('First step', ChevronFirst, () => 0, position > 0)}
        {mover('Step back', ChevronLeft, () => position - 1, position > 0)}
        {mover('Step forward', ChevronRight, () => position + 1, position < last)}
        {mover('Step over calls', RedoDot, () => stepOver(replay, position), position < last)}
        {mover('Last step', ChevronLast, () => last, position < last)}
      </div>
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={place}
        min={0}
        max={last}
        value={position}
        onChange={({ target }) => onMove(Number(target.value))}
      />
      <span className="muted replay-place">
        {place}
        {replay.stopped && '+'}
      </span>
      {opening.reason !== 'start' && (
        <button type="button" className="button compact" onClick={() => onMove(opening.step)}>
          <Crosshair /> {OPENINGS[opening.reason][0]}
        </button>
      )}
    </div>
  );
}

function describeStep({ replay, position }: Props): string {
  const { steps, frames, opening, message } = replay;
  const step = steps[position];
  if (!step) return message || 'The program has ended.';
  const event =
    step.returned === undefined
      ? `Line ${step.line} runs next.`
      : `${frames[step.frame]?.name} returns ${step.returned}.`;
  if (position !== opening.step || opening.reason === 'start') return event;
  return `${event} ${OPENINGS[opening.reason][1]}${opening.reason === 'crash' ? ` ${message}` : ''}`;
}

function Player({ wanted: { inputName, source }, ...props }: Props & { wanted: WantedReplay }) {
  const { replay, position, onMove } = props;
  const { steps, output, skipped, stopped } = replay;
  const code = source.split(/\r\n?|\n/)[(steps[position]?.line ?? 0) - 1];
  const isOpening = position === replay.opening.step && replay.opening.reason !== 'start';
  return (
    <div className="stack replay">
      <Controls {...props} />
      <p className={isOpening ? 'verdict-message bad' : 'verdict-message'} role="status">
        {describeStep(props)}
      </p>
      {code && <code className="replay-code">{code.trim().slice(0, 200)}</code>}
      <div className="replay-state">
        <CallStack stack={stackAt(replay, position)} position={position} onMove={onMove} />
        <DataBlock
          title={`Output so far, on ${inputName}`}
          text={output.slice(0, steps[position]?.printed)}
        />
      </div>
      {(!isWhole(replay) || skipped > 0) && (
        <p className="small muted">
          Only steps {count(skipped + 1)} to {count(skipped + steps.length)} fit into the replay.
          {stopped && ' The program was stopped before it ended.'} A smaller input may fit whole.
        </p>
      )}
    </div>
  );
}

export function ReplayPane({ recording, position, setPosition }: Replaying) {
  if (recording.error) return <Notice tone="bad">{recording.error.message}</Notice>;
  if (!recording.data) return <Loading what="Recording your program" />;
  return (
    <Player replay={recording.data} position={position} onMove={setPosition} wanted={recording.variables} />
  );
}
