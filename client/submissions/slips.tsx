import './explain/explain.css';
import type { SlipView } from '../../server/api-types.ts';

/** Everyday mistakes, named beside a verdict. */
export function Slips({ slips }: { slips: SlipView[] }) {
  if (slips.length === 0) return null;
  return (
    <ul className="likely-causes" aria-label="Likely causes">
      {slips.map(({ line, message, advice }) => (
        <li key={`${line} ${message}`}>
          {line !== null && <strong>Line {line}. </strong>}
          {message} {advice && <span className="muted">{advice}</span>}
        </li>
      ))}
    </ul>
  );
}
