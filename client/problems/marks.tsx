import { Circle, CircleCheck, CircleDashed } from 'lucide-react';
import type { Difficulty, ProblemSummary } from '../../server/api-types.ts';
import { capitalise } from '../ui/format.ts';

export const STATUSES = {
  solved: { name: 'Solved', icon: CircleCheck, tone: 'good' },
  attempted: { name: 'Attempted', icon: CircleDashed, tone: 'warn' },
  untried: { name: 'Not tried', icon: Circle, tone: 'muted' },
};

export const DIFFICULTY_TONES: Record<Difficulty, string> = { easy: 'good', medium: 'warn', hard: 'bad' };

export function StatusMark({ status }: { status: ProblemSummary['status'] }) {
  const { name, icon: Icon, tone } = STATUSES[status];
  return (
    <span className={`label ${tone}`} role="img" aria-label={name} title={name}>
      <Icon opacity={status === 'untried' ? 0.35 : 1} />
    </span>
  );
}

export function DifficultyMark({ difficulty }: { difficulty: Difficulty | null }) {
  return (
    difficulty && <span className={`label ${DIFFICULTY_TONES[difficulty]}`}>{capitalise(difficulty)}</span>
  );
}
