import { useEffect, useEffectEvent, useRef } from 'react';
import { Bits } from './bits.tsx';
import { Controls } from './controls.tsx';
import { Counts } from './counts.tsx';
import { Narration, PowerOfX } from './narration.tsx';
import type { Frame, Power, Trace } from './trace.ts';
import { type Playback, usePlayback } from './use-playback.ts';
import { ValueView } from './value-view.tsx';

const MOVES: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** The arrow keys step while the focus is within the returned element, or on nothing in particular. */
function useArrowKeys({ position, goTo }: Playback) {
  const scope = useRef<HTMLDivElement>(null);
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const move = MOVES[event.key];
    if (!move || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const target = event.target as HTMLElement;
    const isInScope = target.matches('body, main') || scope.current?.contains(target);
    // A matrix that is wider than its box needs the keys for scrolling.
    const scrollsSideways = target.matches('.matrix-value') && target.scrollWidth > target.clientWidth;
    if (isInScope && !scrollsSideways) goTo(position + move);
  });
  useEffect(() => {
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, []);
  return scope;
}

interface PanelProps {
  name: string;
  power: Power;
  modulus: bigint | undefined;
  state: 'resting' | 'changed' | 'answer';
}

function Panel({ name, power, modulus, state }: PanelProps) {
  return (
    <figure className="stepper-panel" aria-label={name} data-state={state}>
      <figcaption>
        <strong>{name}</strong>
        <span className="muted">
          <PowerOfX exponent={power.exponent} /> {modulus && `mod ${modulus}`}
        </span>
      </figcaption>
      <ValueView value={power.value} label={`Entries of the ${name.toLowerCase()}`} />
    </figure>
  );
}

export function Player({ trace: { exponent, modulus, frames } }: { trace: Trace }) {
  const playback = usePlayback(frames.length - 1);
  const scope = useArrowKeys(playback);
  const { position, last, isPlaying } = playback;
  const frame = frames[position] as Frame;
  const isLast = position === last;
  const resultState = frame.bit === 1 ? 'changed' : 'resting';
  return (
    <div ref={scope} className="stepper-player padded">
      {last > 0 && (
        <div className="stack">
          <p className="row small muted">
            <span>The bits of {exponent.toLocaleString('en')}, lowest first</span>
            <span className="push">
              Step {position} of {last}
            </span>
          </p>
          <Bits frames={frames} playback={playback} />
        </div>
      )}
      <Controls playback={playback} />
      {/* Playing goes faster than a screen reader speaks. */}
      <p className="stepper-narration" role="status" aria-live={isPlaying ? 'off' : 'polite'}>
        <Narration frame={frame} isLast={isLast} />
      </p>
      <div className="columns">
        <Panel
          name="Base"
          power={frame.base}
          modulus={modulus}
          state={position > 1 ? 'changed' : 'resting'}
        />
        <Panel name="Result" power={frame.result} modulus={modulus} state={isLast ? 'answer' : resultState} />
      </div>
      <Counts frame={frame} final={frames[last] as Frame} />
    </div>
  );
}
