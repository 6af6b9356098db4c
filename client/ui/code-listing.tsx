import './code.css';
import highlighter from 'highlight.js/lib/core';
import cpp from 'highlight.js/lib/languages/cpp';
import python from 'highlight.js/lib/languages/python';
import typescript from 'highlight.js/lib/languages/typescript';
import { type CSSProperties, useMemo } from 'react';
import type { LanguageId } from '../../server/api-types.ts';
import { Scrollable } from './scrollable.tsx';

const GRAMMARS = { typescript, javascript: typescript, cpp, python3: python } satisfies Record<
  LanguageId,
  unknown
>;
for (const [language, grammar] of Object.entries(GRAMMARS)) highlighter.registerLanguage(language, grammar);

/** Colouring more than this would hold the page up. */
const MAX_COLOURED_CHARACTERS = 50_000;

export function CodeListing({
  source,
  language = 'typescript',
  label,
  markedLine,
}: {
  source: string;
  language?: LanguageId | undefined;
  label: string;
  markedLine?: number | undefined;
}) {
  const text = source.replace(/\r\n?/g, '\n').trimEnd();
  const html = useMemo(
    () => text.length <= MAX_COLOURED_CHARACTERS && highlighter.highlight(text, { language }).value,
    [text, language],
  );
  const numbers = text.split('\n').map((_, index) => index + 1);
  return (
    <Scrollable className="code-listing" label={label}>
      <pre className="line-numbers" aria-hidden>
        {numbers.join('\n')}
      </pre>
      <pre
        className={markedLine ? 'lines marked' : 'lines'}
        style={{ '--marked-line': markedLine } as CSSProperties}
      >
        {/* biome-ignore lint/security/noDangerouslySetInnerHtml: highlight.js escapes the source */}
        {html ? <code dangerouslySetInnerHTML={{ __html: html }} /> : <code>{text}</code>}
      </pre>
    </Scrollable>
  );
}
