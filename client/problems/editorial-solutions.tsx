import { useState } from 'react';
import type { Editorial, LanguageId, ProblemDetail } from '../../server/api-types.ts';
import { CodeListing } from '../ui/code-listing.tsx';
import { CopyButton } from '../ui/copy-button.tsx';
import { LanguageTabs, nearestLanguage, useReadersLanguage } from '../ui/language-tabs.tsx';

type Solution = Editorial['solutions'][number];

function Listing({ name, language, isReference, source }: Solution) {
  return (
    <div className="stack">
      <div className="row">
        <span className="small muted">{isReference ? `${name}, the reference solution` : name}</span>
        <span className="push">
          <CopyButton text={source} what={name} />
        </span>
      </div>
      <CodeListing source={source} language={language} label={name} />
    </div>
  );
}

const languageOf = ({ language = 'text' }: Solution) => language;

function InReadersLanguage({ solutions, order }: { solutions: Solution[]; order: LanguageId[] }) {
  const [readers] = useReadersLanguage();
  // A look at another language here must not change the editor's.
  const [picked, pick] = useState<LanguageId>();
  const present = solutions.map(languageOf);
  const languages = [...new Set([...order.filter((id) => present.includes(id)), ...present])];
  const selected = nearestLanguage(picked ?? readers, languages);
  return (
    <section className="stack">
      <h2>An accepted solution</h2>
      {languages.length > 1 && <LanguageTabs languages={languages} selected={selected} onSelect={pick} />}
      {solutions
        .filter((solution) => languageOf(solution) === selected)
        .map((solution) => (
          <Listing key={solution.name} {...solution} />
        ))}
    </section>
  );
}

export function EditorialSolutions({
  problem,
  solutions,
}: {
  problem: ProblemDetail;
  solutions: Solution[];
}) {
  const { plain = [], onEngine = [] } = Object.groupBy(solutions, ({ needsEngine }) =>
    needsEngine ? 'onEngine' : 'plain',
  );
  return (
    <>
      {plain.length > 0 && (
        <InReadersLanguage solutions={plain} order={problem.languages.map(({ id }) => id)} />
      )}
      {onEngine.length > 0 && (
        <details className="on-engine" open={plain.length === 0}>
          <summary>
            {onEngine.some(({ isReference }) => isReference) ? 'The reference' : 'A solution'}, on powjudge's
            engine
          </summary>
          <div className="stack">
            <p className="muted">
              It imports the judge's own library. Outside contests you can try it with <strong>Run</strong>,
              but <strong>Submit</strong> wants your own code.
            </p>
            {onEngine.map((solution) => (
              <Listing key={solution.name} {...solution} />
            ))}
          </div>
        </details>
      )}
    </>
  );
}
