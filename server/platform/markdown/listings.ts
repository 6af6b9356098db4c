// Neighbouring fences marked `tab`, such as ```python3 tab, are one listing in several languages.
import type MarkdownIt from 'markdown-it';
import Token from 'markdown-it/lib/token.mjs';

const TAB = /^([\w+-]+) +tab$/;

function tabLanguage(token: Token | undefined): string | undefined {
  return token?.type === 'fence' ? TAB.exec(token.info.trim())?.[1] : undefined;
}

function opening(name: string, value: string): Token {
  return Object.assign(new Token('listing_open', 'div', 1), { attrs: [[name, value]] });
}

const closing = () => new Token('listing_close', 'div', -1);

export function listings(markdown: MarkdownIt): void {
  markdown.core.ruler.push('listings', (state) => {
    state.tokens = state.tokens.flatMap((token, index, all) => {
      const language = tabLanguage(token);
      if (!language) return token;
      const parts = [opening('data-language', language), token, closing()];
      // The page puts its tabs into the bar.
      if (!tabLanguage(all[index - 1]))
        parts.unshift(opening('class', 'listings'), opening('class', 'listing-bar'), closing());
      if (!tabLanguage(all[index + 1])) parts.push(closing());
      return parts;
    });
  });
}
