/** A bar that repeats a count which stands beside it in words. */
export function Meter({ done, total }: { done: number; total: number }) {
  return (
    <span className="meter" aria-hidden>
      <span style={{ width: `${total === 0 ? 0 : (100 * done) / total}%` }} />
    </span>
  );
}
