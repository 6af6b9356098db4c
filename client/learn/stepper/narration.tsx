import type { Frame } from './trace.ts';

export function PowerOfX({ exponent }: { exponent: bigint }) {
  return (
    <span className="power-of-x">
      <var>x</var>
      <span className="visually-hidden"> to the power </span>
      <sup>{exponent}</sup>
    </span>
  );
}

/** Says what the step that led to a frame did. */
export function Narration({ frame, isLast }: { frame: Frame; isLast: boolean }) {
  const { bit, base, result } = frame;
  if (bit === undefined) {
    if (isLast) return 'An exponent of 0 has no bits to read, so the answer is the identity.';
    return 'The result starts as the identity. Step forward to read the lowest bit.';
  }
  const square = <PowerOfX exponent={base.exponent} />;
  return (
    <>
      {base.exponent > 1n && <>Square the base to get {square}. </>}
      {bit === 0 && 'The bit is 0, so the result stays as it is.'}
      {bit === 1 && (
        <>
          The bit is 1, so multiply the base in: <PowerOfX exponent={result.exponent - base.exponent} /> ·{' '}
          {square} = <PowerOfX exponent={result.exponent} />.
        </>
      )}
      {isLast && <strong> Done!</strong>}
    </>
  );
}
