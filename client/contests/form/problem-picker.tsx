import { ArrowDown, ArrowUp, type LucideIcon, X } from 'lucide-react';
import { useState } from 'react';
import type { ContestDetail } from '../../../server/api-types.ts';
import { useProblems, useProblemUses } from '../../problems/queries.ts';
import { type Options, SelectField } from '../../ui/form.tsx';
import { counted, formatDate } from '../../ui/format.ts';

const MAX_NAMED = 2;

function IconButton({
  label,
  icon: Icon,
  onClick,
}: {
  label: string;
  icon: LucideIcon;
  onClick: (() => void) | false;
}) {
  // A button that was truly disabled would drop the keyboard's focus when its problem reached an end.
  return (
    <button
      type="button"
      className="button quiet compact icon"
      aria-label={label}
      title={label}
      aria-disabled={!onClick}
      onClick={onClick || undefined}
    >
      <Icon />
    </button>
  );
}

/** Says who may know the problem already, apart from through the contest that is being edited. */
function SeenBefore({ slug, contestId }: { slug: string; contestId: number | undefined }) {
  const { data } = useProblemUses(slug);
  if (!data) return null;
  const shown = data.items.filter(
    ({ phase, contest }) => phase !== 'upcoming' && (!contest || contest.id !== contestId),
  );
  const latest = shown.flatMap(({ contest }) => contest ?? []).slice(-MAX_NAMED);
  const places = latest.map(({ title, startsAt }) => `${title} (${formatDate(startsAt)})`);
  if (shown.length > latest.length) places.push(counted(shown.length - latest.length, 'other contest'));
  const warnings = [
    data.isPublic && 'It is public: anyone can read and practise it.',
    !data.isPublic && data.wasPublic && 'It has been public.',
    places.length > 0 && `It has been seen in ${new Intl.ListFormat('en').format(places)}.`,
  ].filter(Boolean);
  return warnings.length > 0 && <p className="small warn">{warnings.join(' ')}</p>;
}

interface Props {
  slugs: string[];
  onChange(slugs: string[]): void;
  /** The contest that is being edited, if it exists. */
  contest: ContestDetail | undefined;
  /** As they were when the form opened. */
  points: Record<string, number> | undefined;
}

export function ProblemPicker({ slugs, onChange, contest, points }: Props) {
  const problems = useProblems().data ?? [];
  const [chosen, choose] = useState('');
  const titleOf = (slug: string) =>
    [...(contest?.problems ?? []), ...problems].find((problem) => problem.slug === slug)?.title ?? slug;
  const move = (from: number, to: number) =>
    onChange(slugs.toSpliced(from, 1).toSpliced(to, 0, slugs[from] as string));
  const unused: Options = problems
    .filter(({ slug }) => !slugs.includes(slug))
    .map(({ slug, title }) => [slug, title]);
  const add = () => {
    if (chosen) onChange([...slugs, chosen]);
    choose('');
  };
  return (
    <>
      {slugs.length > 0 && (
        <ol className="problem-picker">
          {slugs.map((slug, index) => (
            <li key={slug}>
              <div className="row">
                {titleOf(slug)}
                <span className="small muted push" aria-hidden>
                  Points
                </span>
                <input
                  className="input points-field"
                  type="number"
                  name={`points.${slug}`}
                  min={0.01}
                  max={100_000}
                  step="0.01"
                  placeholder="Its own"
                  title="Empty for the problem's own full score"
                  aria-label={`Points for ${titleOf(slug)}`}
                  defaultValue={points?.[slug]}
                />
                <IconButton
                  label={`Move ${titleOf(slug)} up`}
                  icon={ArrowUp}
                  onClick={index > 0 && (() => move(index, index - 1))}
                />
                <IconButton
                  label={`Move ${titleOf(slug)} down`}
                  icon={ArrowDown}
                  onClick={index < slugs.length - 1 && (() => move(index, index + 1))}
                />
                <IconButton
                  label={`Remove ${titleOf(slug)}`}
                  icon={X}
                  onClick={() => onChange(slugs.toSpliced(index, 1))}
                />
              </div>
              <SeenBefore slug={slug} contestId={contest?.id} />
            </li>
          ))}
        </ol>
      )}
      <SelectField
        label="Problems"
        name="problems"
        help="Public problems, and your own private ones, but no drafts. Nobody else sees the list before the start."
        options={[['', 'Choose one to add'], ...unused]}
        value={chosen}
        onChange={({ target }) => choose(target.value)}
      />
      <div>
        <button type="button" className="button" aria-disabled={!chosen} onClick={add}>
          Add the problem
        </button>
      </div>
    </>
  );
}
