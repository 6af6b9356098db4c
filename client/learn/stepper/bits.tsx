import type { Frame } from './trace.ts';
import type { Playback } from './use-playback.ts';

/** With more bits than this, their weights no longer fit beneath them. */
const MAX_LABELLED_BITS = 14;

export function Bits({ frames, playback }: { frames: Frame[]; playback: Playback }) {
  const steps = frames.slice(1);
  const isLabelled = steps.length <= MAX_LABELLED_BITS;
  return (
    <ol className={isLabelled ? 'bits' : 'bits many'} aria-label="Bits of the exponent, lowest first">
      {steps.map(({ bit, base }, index) => (
        <li key={base.exponent}>
          <button
            type="button"
            // The arrow keys reach every bit, without a stop of the Tab key for each.
            tabIndex={-1}
            aria-label={`${bit}, worth ${base.exponent}`}
            aria-current={index + 1 === playback.position ? 'step' : undefined}
            data-taken={bit === 1 && index < playback.position}
            onClick={() => playback.goTo(index + 1)}
          >
            {bit}
          </button>
          {isLabelled && <span aria-hidden>{base.exponent}</span>}
        </li>
      ))}
    </ol>
  );
}
