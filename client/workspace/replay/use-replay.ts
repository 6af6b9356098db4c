import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { ReplayView } from '../../../server/api-types.ts';
import { api } from '../../api/request.ts';
import type { WantedReplay } from '../../submissions/explain/queries.ts';

/** The last replay that was asked for, and the step at which it stands. */
export function useReplay(problem: string, contest: number | undefined) {
  const [position, setPosition] = useState(0);
  const recording = useMutation({
    mutationFn: ({ inputName: _, ...wanted }: WantedReplay) =>
      api.post<ReplayView>('/replays', { problem, contest, ...wanted }),
    onSuccess: ({ opening }) => setPosition(opening.step),
  });
  return { recording, position, setPosition, line: recording.data?.steps[position]?.line };
}

export type Replaying = ReturnType<typeof useReplay>;
