import { CopyButton } from '../ui/copy-button.tsx';
import { Notice } from '../ui/states.tsx';

/** Something to enter in another system's form. */
export function Copyable({ text, what }: { text: string; what: string }) {
  return (
    <span className="copyable">
      <code>{text}</code>
      <CopyButton text={text} what={what} />
    </span>
  );
}

/** The server works its addresses out from the request, which a proxy may have changed. */
export function AddressWarning({ url }: { url: string }) {
  if (url.startsWith(`${location.origin}/`)) return null;
  return (
    <Notice tone="warn">
      The server takes its address to be {new URL(url).origin}, and you have opened {location.origin}. Behind
      a proxy, start it with <code>--proxies 1</code>.
    </Notice>
  );
}
