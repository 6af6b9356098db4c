import './values.css';
import type { Matrix, Permutation } from '../../../judge/engine/index.ts';
import { Scrollable } from '../../ui/scrollable.tsx';
import type { Value } from './trace.ts';

const MAX_LARGE_DIGITS = 20;
const WIRES = { spacing: 32, height: 104, top: 22, bottom: 80 };

function NumberView({ number }: { number: bigint }) {
  const text = String(number);
  return <p className={text.length > MAX_LARGE_DIGITS ? 'number-value long' : 'number-value'}>{text}</p>;
}

function MatrixView({ matrix, label }: { matrix: Matrix<bigint>; label: string }) {
  return (
    <Scrollable className="matrix-value" label={label}>
      <table>
        <tbody>
          {[...matrix.entries()].map(([rowNumber, row]) => (
            <tr key={rowNumber}>
              {[...row.entries()].map(([columnNumber, entry]) => (
                <td key={columnNumber}>{entry}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scrollable>
  );
}

/** A wire runs from each place at the top to where it is sent at the bottom. */
function PermutationView({ permutation }: { permutation: Permutation }) {
  const { spacing, height, top, bottom } = WIRES;
  const width = permutation.length * spacing;
  const middle = (top + bottom) / 2;
  const centreOf = (place: number) => (place + 0.5) * spacing;
  return (
    <div className="permutation-value">
      <svg viewBox={`0 0 ${width} ${height}`} width={width} aria-hidden="true">
        {[...permutation.entries()].map(([from, to]) => {
          const [start, end] = [centreOf(from), centreOf(to)];
          return (
            <g key={from} data-moved={from !== to}>
              <text x={start} y={top - 8}>
                {from + 1}
              </text>
              <path d={`M ${start} ${top} C ${start} ${middle} ${end} ${middle} ${end} ${bottom}`} />
              <circle cx={end} cy={bottom} r={3} />
              <text x={end} y={bottom + 18}>
                {to + 1}
              </text>
            </g>
          );
        })}
      </svg>
      <p>{permutation.map((to) => to + 1).join(' ')}</p>
    </div>
  );
}

export function ValueView({ value, label }: { value: Value; label: string }) {
  if (value.kind === 'number') return <NumberView number={value.number} />;
  if (value.kind === 'matrix') return <MatrixView matrix={value.matrix} label={label} />;
  return <PermutationView permutation={value.permutation} />;
}
