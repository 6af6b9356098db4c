import { Star } from 'lucide-react';
import type { BoardCell, Scoreboard } from '../../../server/api-types.ts';
import { counted } from '../../ui/format.ts';

type Format = Scoreboard['format'];

export function formatScore(score: number): string {
  return String(Number(score.toFixed(2)));
}

export function describeCell(format: Format, cell: BoardCell): string {
  const { score = 0, solved, attempts = 0, pending, minute, late } = cell;
  const icpcOutcome = solved ? `Solved at minute ${minute}` : 'Not solved';
  const outcome = format === 'icpc' ? icpcOutcome : `${formatScore(score)} points`;
  const parts = [
    outcome,
    late && 'late',
    attempts > 0 && counted(attempts, 'attempt'),
    pending && `${pending} pending`,
  ];
  return parts.filter(Boolean).join(', ');
}

function toneOf({ solved, pending, score }: BoardCell, isFirst: boolean): string {
  if (solved) return isFirst ? 'first' : 'solved';
  if (pending) return 'pending';
  return score ? 'partial' : 'failed';
}

function figureOf(format: Format, { solved, minute, pending, score = 0 }: BoardCell): string {
  if (format !== 'icpc') return `${formatScore(score)}${pending && !solved ? '?' : ''}`;
  if (solved) return String(minute);
  return pending ? '?' : '✕';
}

function noteOf({ attempts = 0, pending, solved, late }: BoardCell): string {
  if (pending && !solved) return `${attempts} + ${pending}`;
  return late ? 'late' : `${attempts} ${attempts === 1 ? 'try' : 'tries'}`;
}

export function CellMark({ format, cell, isFirst }: { format: Format; cell: BoardCell; isFirst: boolean }) {
  const description = `${describeCell(format, cell)}${isFirst ? ', first to solve' : ''}`;
  return (
    <span
      className={`board-cell ${toneOf(cell, isFirst)}`}
      role="img"
      aria-label={description}
      title={description}
    >
      <strong>
        {isFirst && <Star />}
        {figureOf(format, cell)}
      </strong>
      <small>{noteOf(cell)}</small>
    </span>
  );
}
