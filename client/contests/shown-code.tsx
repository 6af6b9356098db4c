import { CopyButton } from '../ui/copy-button.tsx';

export function ShownCode({ what, code }: { what: string; code: string }) {
  const grouped = `${code.slice(0, 5)}-${code.slice(5)}`;
  return (
    <span className="label">
      <span className="muted">{what}</span> <code className="contest-code">{grouped}</code>
      <CopyButton text={grouped} what={`the ${what.toLowerCase()}`} />
    </span>
  );
}
