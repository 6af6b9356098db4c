import { diffLines } from 'diff';
import { useMemo } from 'react';
import { Scrollable } from '../ui/scrollable.tsx';
import { Notice } from '../ui/states.tsx';

const DIFF_TIMEOUT_MS = 2000;
const SIGNS = { added: '+', removed: '−', same: '' };

interface Line {
  kind: keyof typeof SIGNS;
  text: string;
  before?: number | undefined;
  after?: number | undefined;
}

function compareLines(from: string, to: string): Line[] | undefined {
  const tidy = (source: string) => source && `${source.replace(/\r\n?/g, '\n').trimEnd()}\n`;
  let [before, after] = [0, 0];
  return diffLines(tidy(from), tidy(to), { timeout: DIFF_TIMEOUT_MS })?.flatMap(
    ({ value, added, removed }) => {
      const kind: Line['kind'] = (added && 'added') || (removed && 'removed') || 'same';
      const texts = value.slice(0, -1).split('\n');
      return texts.map((text) => ({
        kind,
        text,
        before: added ? undefined : ++before,
        after: removed ? undefined : ++after,
      }));
    },
  );
}

export function SourceDifference({ from, to }: { from: string; to: string }) {
  const lines = useMemo(() => compareLines(from, to), [from, to]);
  if (!lines) return <Notice tone="warn">These sources are too long and too different to compare.</Notice>;
  return (
    <>
      {lines.every(({ kind }) => kind === 'same') && <Notice>The two have the same code.</Notice>}
      <Scrollable className="source-difference" label="Changes">
        <table>
          <tbody>
            {lines.map(({ kind, text, before, after }) => (
              <tr key={`${before}-${after}`} className={kind}>
                <td>{before}</td>
                <td>{after}</td>
                <td>{SIGNS[kind]}</td>
                <td>{text}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scrollable>
    </>
  );
}
