import { DataBlock } from '../ui/data-block.tsx';

/** Its first line sums it up. The rest points into the code, so it needs a fixed width. */
export function CompilerMessage({ message }: { message: string }) {
  const [summary, ...rest] = message.split('\n');
  const details = rest.join('\n').trim();
  return (
    <>
      <p className="verdict-message">{summary}</p>
      {details && <DataBlock title="Compiler output" text={details} />}
    </>
  );
}
