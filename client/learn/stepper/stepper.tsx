import './stepper.css';
import { useId, useMemo, useState } from 'react';
import type { StepperInput } from '../../../server/api-types.ts';
import { capitalise } from '../../ui/format.ts';
import { Notice } from '../../ui/states.tsx';
import { Tabs } from '../../ui/tabs.tsx';
import { Fields } from './fields.tsx';
import { EXAMPLES, KINDS } from './kinds.ts';
import { FieldError } from './parse-input.ts';
import { Player } from './player.tsx';
import { traceInput } from './trace.ts';

const TABS = KINDS.map((id) => ({ id, content: capitalise(id) }));

interface Props {
  initial: StepperInput;
  onChange?(input: StepperInput): void;
}

export function Stepper({ initial, onChange }: Props) {
  const [kind, setKind] = useState(initial.kind);
  // Each tab keeps what was typed in it.
  const [inputs, setInputs] = useState({ ...EXAMPLES, [initial.kind]: initial });
  const input = inputs[kind];
  const outcome = useMemo(() => traceInput(input), [input]);
  const errorId = useId();
  const change = (next: StepperInput) => {
    setKind(next.kind);
    setInputs({ ...inputs, [next.kind]: next });
    onChange?.(next);
  };
  const isMistaken = outcome instanceof FieldError;
  return (
    <section className="card stepper" aria-label="Stepper">
      <Tabs label="Kind of base" tabs={TABS} selected={kind} onSelect={(id) => change(inputs[id])} />
      <Fields
        input={input}
        fault={isMistaken ? outcome.field : undefined}
        errorId={errorId}
        onChange={change}
      />
      {isMistaken ? (
        <div id={errorId} className="padded">
          <Notice tone="bad">{outcome.message}</Notice>
        </div>
      ) : (
        // A new power starts again from its first frame.
        <Player key={JSON.stringify(input)} trace={outcome} />
      )}
    </section>
  );
}
