import 'katex/dist/katex.min.css';
import './code.css';
import './prose.css';
import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { CopyButton } from './copy-button.tsx';
import { LanguageTabs, nearestLanguage, useReadersLanguage } from './language-tabs.tsx';

interface Listing {
  position: number;
  bar: Element;
  versions: Map<string, HTMLElement>;
}

function findListings(root: HTMLElement | null): Listing[] {
  return [...(root?.querySelectorAll('.listing-bar') ?? [])].map((bar, position) => {
    const versions = [...(bar.parentElement?.querySelectorAll<HTMLElement>('[data-language]') ?? [])];
    return { position, bar, versions: new Map(versions.map((each) => [each.dataset.language ?? '', each])) };
  });
}

function ListingBar({ bar, versions }: Listing) {
  const [wanted, setWanted] = useReadersLanguage();
  const languages = [...versions.keys()];
  const selected = nearestLanguage(wanted, languages);
  useLayoutEffect(() => {
    for (const [language, version] of versions) version.hidden = language !== selected;
  }, [versions, selected]);
  return createPortal(
    <>
      <LanguageTabs languages={languages} selected={selected} onSelect={setWanted} />
      <CopyButton text={versions.get(selected)?.textContent ?? ''} what="the code" />
    </>,
    bar,
  );
}

/** Shows Markdown that the server has rendered, with raw HTML turned off. */
export function Prose({ html, lang }: { html: string; lang?: string | undefined }) {
  const root = useRef<HTMLDivElement>(null);
  const [listings, setListings] = useState<Listing[]>([]);
  // React sets the HTML afresh for each new object, which would take the tabs out of it.
  const content = useMemo(() => ({ __html: html }), [html]);
  useLayoutEffect(() => setListings(content.__html ? findListings(root.current) : []), [content]);
  return (
    <>
      {/* biome-ignore lint/security/noDangerouslySetInnerHtml: the server escapes everything that an author wrote */}
      <div ref={root} className="prose" lang={lang} dir="auto" dangerouslySetInnerHTML={content} />
      {listings.map((listing) => (
        <ListingBar key={listing.position} {...listing} />
      ))}
    </>
  );
}
