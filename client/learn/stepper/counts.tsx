import { Meter } from '../../ui/meter.tsx';
import type { Frame } from './trace.ts';

/** Both bars have one scale, set by where the longer of them ends. */
export function Counts({ frame, final }: { frame: Frame; final: Frame }) {
  const scale = Math.max(final.multiplications, Number(final.naiveMultiplications));
  const methods = [
    { name: 'By squaring', count: frame.multiplications },
    { name: 'One factor at a time', count: frame.naiveMultiplications },
  ];
  return (
    <figure className="stepper-counts">
      <figcaption className="small muted">Multiplications to get this far</figcaption>
      {methods.map(({ name, count }) => (
        <p key={name}>
          <span>{name}</span> <strong>{count.toLocaleString('en')}</strong>
          <Meter done={Number(count)} total={scale} />
        </p>
      ))}
    </figure>
  );
}
