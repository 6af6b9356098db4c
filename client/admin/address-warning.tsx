import { Notice } from '../ui/states.tsx';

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
