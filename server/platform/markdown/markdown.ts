// For text that a user wrote, call users-markdown.ts, which runs this in another process.
import { footnote } from '@mdit/plugin-footnote';
import MarkdownIt from 'markdown-it';
import { highlightCode } from './highlight.ts';
import { images } from './images.ts';
import { listings } from './listings.ts';
import { type FormulaAllowance, MAX_FORMULA_HTML, maths } from './maths.ts';
import { tags } from './tags.ts';

/** For one document, in characters. */
export const MAX_HTML_LENGTH = 8_000_000;
const MAX_SHOWN_AS_WRITTEN = 1_000_000;

// Raw HTML is off, markdown-it refuses script links, and KaTeX trusts no command, so the output is safe as it is.
const markdown = new MarkdownIt({ html: false, highlight: highlightCode })
  .use(maths)
  .use(footnote)
  .use(images)
  .use(tags)
  .use(listings);

/** These can scroll sideways on a phone, so the keyboard must be able to reach them. */
const SCROLLING_BLOCK = /<(pre|table|span class="katex-display")>/g;

function notice(text: string): string {
  return `<p><strong>${text}</strong></p>\n`;
}

/** The pieces of one document, which share its limits. Throws a RangeError if the result is too large. */
export function renderPieces(pieces: string[], fileBase: string): string[] {
  const formulas: FormulaAllowance = { htmlLeft: MAX_FORMULA_HTML, isExceeded: false };
  let length = 0;
  const rendered = pieces.map((piece) => {
    const html = markdown.render(piece, { fileBase, formulas });
    length += html.length;
    if (length > MAX_HTML_LENGTH) throw new RangeError('The HTML is too large');
    return html.replace(SCROLLING_BLOCK, '<$1 tabindex="0">');
  });
  if (!formulas.isExceeded) return rendered;
  return rendered.with(
    0,
    notice('This text has too much maths, so its later formulas are shown as TeX.') + rendered[0],
  );
}

/** `fileBase` is the address of the folder that the text lies in, with its last slash. */
export function renderMarkdown(text: string, fileBase = ''): string {
  return renderPieces([text], fileBase).join('');
}

/** For a text that cannot be rendered. `cause` is the message of a `TooCostly`. */
export function renderAsWritten(text: string, cause: string): string {
  const shown = text.length > MAX_SHOWN_AS_WRITTEN ? 'its beginning is' : 'it is';
  const escaped = markdown.utils.escapeHtml(text.slice(0, MAX_SHOWN_AS_WRITTEN));
  return `${notice(`This text ${cause} to format, so ${shown} shown as it was written.`)}<pre tabindex="0" style="white-space:pre-wrap">${escaped}</pre>\n`;
}
