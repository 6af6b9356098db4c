import { useEffect, useState } from 'react';

const SLOWEST_STEP_MS = 1200;
/** Long exponents play faster, so that none takes longer than this. */
const LONGEST_PLAY_MS = 15_000;

export interface Playback {
  /** From 0, before any bit is read, to `last`. */
  position: number;
  last: number;
  isPlaying: boolean;
  /** Also pauses. A position out of range means the nearest end. */
  goTo(position: number): void;
  togglePlaying(): void;
}

export function usePlayback(last: number): Playback {
  const [position, setPosition] = useState(0);
  const [wantsToPlay, setWantsToPlay] = useState(false);
  const isPlaying = wantsToPlay && position < last;

  useEffect(() => {
    if (!isPlaying) return;
    const delay = Math.min(SLOWEST_STEP_MS, LONGEST_PLAY_MS / last);
    const timer = setTimeout(() => setPosition(position + 1), delay);
    return () => clearTimeout(timer);
  }, [isPlaying, position, last]);

  return {
    position,
    last,
    isPlaying,
    goTo(target) {
      setWantsToPlay(false);
      setPosition(Math.max(0, Math.min(target, last)));
    },
    togglePlaying() {
      // The first step comes at once, so that the button is seen to work.
      if (!isPlaying) setPosition(position === last ? 0 : position + 1);
      setWantsToPlay(!isPlaying);
    },
  };
}
