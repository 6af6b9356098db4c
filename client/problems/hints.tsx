import { useQuery } from '@tanstack/react-query';
import { Lightbulb } from 'lucide-react';
import type { Hints as HintList, ProblemDetail } from '../../server/api-types.ts';
import { useSession } from '../accounts/session.ts';
import { api } from '../api/request.ts';
import { Prose } from '../ui/prose.tsx';
import { Notice } from '../ui/states.tsx';
import { useStored } from '../ui/storage.ts';

export function Hints({ problem: { slug, contest } }: { problem: ProblemDetail }) {
  const [opened, setOpened] = useStored(`hints:${useSession().data?.id}:${slug}`, 0);
  const hints = useQuery({
    queryKey: ['problems', slug, 'hints', contest],
    queryFn: () => api.get<HintList>(`/problems/${slug}/hints`, { contest }),
    enabled: opened > 0,
  });
  const all = hints.data?.items.map((hint, index) => ({ ...hint, number: index + 1 }));
  const hasMore = opened === 0 || opened < (all?.length ?? 0);
  return (
    <section className="hints stack" aria-label="Hints">
      <div className="stack" aria-live="polite">
        {all?.slice(0, opened).map(({ number, html }) => (
          <div key={number} className="hint-text">
            <h2 className="small muted">
              Hint {number} of {all.length}
            </h2>
            <Prose html={html} />
          </div>
        ))}
      </div>
      {hints.error && <Notice tone="bad">{hints.error.message}</Notice>}
      <div className="row">
        <button type="button" className="button" onClick={() => setOpened(hasMore ? opened + 1 : 0)}>
          <Lightbulb /> {sayNextStep(opened, hasMore)}
        </button>
      </div>
    </section>
  );
}

function sayNextStep(opened: number, hasMore: boolean): string {
  if (opened === 0) return 'Show a hint';
  return hasMore ? 'Show the next hint' : 'Hide the hints';
}
