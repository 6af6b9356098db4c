import { useQuery } from '@tanstack/react-query';
import { BookOpen, Lock } from 'lucide-react';
import { useState } from 'react';
import type { Editorial, ProblemDetail } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import { Prose } from '../ui/prose.tsx';
import { Empty, Loaded } from '../ui/states.tsx';
import { EditorialSolutions } from './editorial-solutions.tsx';
import { sayWhyWithheld } from './withheld.ts';

export function EditorialPane({ problem }: { problem: ProblemDetail }) {
  const [isRequested, setRequested] = useState(false);
  const isOpen = problem.hasEditorial && (isRequested || problem.status === 'solved');
  const editorial = useQuery({
    queryKey: ['problems', problem.slug, 'editorial', problem.contest],
    queryFn: () => api.get<Editorial>(`/problems/${problem.slug}/editorial`, { contest: problem.contest }),
    enabled: isOpen,
  });
  if (problem.editorialWithheld) {
    return (
      <Empty icon={Lock} title="The editorial is withheld">
        {sayWhyWithheld(problem.editorialWithheld)}
      </Empty>
    );
  }
  if (!problem.hasEditorial) return <Empty icon={BookOpen} title="There is no editorial for this problem" />;
  if (!isOpen) {
    return (
      <Empty icon={BookOpen} title="The editorial gives the solution away">
        It opens by itself once you have solved the problem.
        <button type="button" className="button" onClick={() => setRequested(true)}>
          Show it now
        </button>
      </Empty>
    );
  }
  return (
    <Loaded query={editorial}>
      {({ html, solutions }) => (
        <article className="statement stack">
          <h1>{problem.title}: editorial</h1>
          <Prose html={html} />
          <EditorialSolutions problem={problem} solutions={solutions} />
        </article>
      )}
    </Loaded>
  );
}
