import { Check, Copy } from 'lucide-react';
import { useState } from 'react';

/** Browsers offer the clipboard API only on HTTPS and localhost, and a classroom's server is often neither. */
function copyWithoutApi(text: string): void {
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill, { once: true });
  document.execCommand('copy');
}

export function CopyButton({ text, what }: { text: string; what: string }) {
  const [copied, setCopied] = useState(false);
  const copy = async () => {
    if (navigator.clipboard) await navigator.clipboard.writeText(text).catch(() => copyWithoutApi(text));
    else copyWithoutApi(text);
    setCopied(true);
    setTimeout(() => setCopied(false), 1500);
  };
  const label = copied ? 'Copied' : `Copy ${what}`;
  return (
    <button
      type="button"
      className="button quiet compact icon"
      aria-label={label}
      title={label}
      onClick={copy}
    >
      {copied ? <Check className="good" /> : <Copy />}
    </button>
  );
}
