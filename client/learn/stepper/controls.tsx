import {
  ChevronFirst,
  ChevronLast,
  ChevronLeft,
  ChevronRight,
  type LucideIcon,
  Pause,
  Play,
} from 'lucide-react';
import type { Playback } from './use-playback.ts';

export function Controls({ playback }: { playback: Playback }) {
  const { position, last, isPlaying, goTo, togglePlaying } = playback;
  // A button that is truly disabled would drop the focus, and the arrow keys with it.
  const moveButton = (label: string, Icon: LucideIcon, target: number) => (
    <button
      type="button"
      className="button icon"
      aria-label={label}
      title={label}
      aria-disabled={target === position}
      onClick={() => goTo(target)}
    >
      <Icon />
    </button>
  );
  return (
    <div className="row stepper-controls">
      {moveButton('Go to the start', ChevronFirst, 0)}
      {moveButton('Step back', ChevronLeft, Math.max(position - 1, 0))}
      <button type="button" className="button primary" aria-disabled={last === 0} onClick={togglePlaying}>
        {isPlaying ? <Pause /> : <Play />}
        {isPlaying ? 'Pause' : 'Play'}
      </button>
      {moveButton('Step forward', ChevronRight, Math.min(position + 1, last))}
      {moveButton('Go to the end', ChevronLast, last)}
      <span className="push small muted wide-only">
        <kbd>←</kbd> <kbd>→</kbd> to step
      </span>
    </div>
  );
}
