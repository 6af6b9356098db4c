import { ArrowDown, ArrowUp, type LucideIcon, X } from 'lucide-react';
import { useState } from 'react';
import { useProblems } from '../../problems/queries.ts';
import { type Options, SelectField } from '../../ui/form.tsx';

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

export function ProblemPicker({ slugs, onChange }: { slugs: string[]; onChange(slugs: string[]): void }) {
  const problems = useProblems().data ?? [];
  const [chosen, choose] = useState('');
  const titleOf = (slug: string) => problems.find((problem) => problem.slug === slug)?.title ?? slug;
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
                <span className="push" />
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
