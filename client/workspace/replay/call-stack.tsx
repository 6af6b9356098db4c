import type { ShownFrame, Variable } from './timeline.ts';

/** The globals come after these. */
const MAX_SHOWN_CALLS = 30;
const MAX_SHOWN_BEFORE = 24;

interface Props {
  position: number;
  onMove(position: number): void;
}

function VariableRow({ variable, position, onMove }: Props & { variable: Variable }) {
  const { name, value, before, changedAt } = variable;
  const hasJustChanged = changedAt === position && position > 0;
  return (
    <tr className={hasJustChanged ? 'changed' : undefined}>
      <th scope="row">
        <button
          type="button"
          title="Go back to the line that set it"
          onClick={() => onMove(Math.max(0, changedAt - 1))}
        >
          {name}
        </button>
      </th>
      <td>
        {value}
        {hasJustChanged && before !== undefined && before.length <= MAX_SHOWN_BEFORE && (
          <span className="muted"> was {before}</span>
        )}
      </td>
    </tr>
  );
}

function Frame({ frame: { name, line, variables }, ...props }: Props & { frame: ShownFrame }) {
  return (
    <table className="replay-frame">
      <caption>
        <strong>{name || 'Globals'}</strong> {line > 0 && <span className="muted">line {line}</span>}
      </caption>
      <tbody>
        {variables.map((variable) => (
          <VariableRow key={variable.name} variable={variable} {...props} />
        ))}
      </tbody>
    </table>
  );
}

export function CallStack({ stack, ...props }: Props & { stack: ShownFrame[] }) {
  const [calls, outermost] = [stack.slice(0, -1), stack.at(-1)];
  const hidden = calls.length - MAX_SHOWN_CALLS;
  return (
    <section className="replay-stack" aria-label="Call stack and variables">
      {calls.slice(0, MAX_SHOWN_CALLS).map((frame) => (
        <Frame key={frame.index} frame={frame} {...props} />
      ))}
      {hidden > 0 && <p className="small muted">and {hidden.toLocaleString('en')} more calls</p>}
      {outermost && <Frame frame={outermost} {...props} />}
    </section>
  );
}
