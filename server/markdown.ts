import { footnote } from '@mdit/plugin-footnote';
import highlighter from 'highlight.js/lib/core';
import cpp from 'highlight.js/lib/languages/cpp';
import python from 'highlight.js/lib/languages/python';
import typescript from 'highlight.js/lib/languages/typescript';
import MarkdownIt from 'markdown-it';
import { maths } from './maths.ts';

highlighter.registerLanguage('typescript', typescript);
highlighter.registerLanguage('cpp', cpp);
highlighter.registerLanguage('python', python);
highlighter.registerAliases(['js', 'javascript'], { languageName: 'typescript' });

/** Escaped HTML with spans for colour, or an empty string for a language that is not known. */
function highlightCode(code: string, language: string): string {
  return highlighter.getLanguage(language) ? highlighter.highlight(code, { language }).value : '';
}

// Raw HTML is off, markdown-it refuses script links, and KaTeX trusts no command, so the output is safe as it is.
const markdown = new MarkdownIt({ html: false, highlight: highlightCode }).use(maths).use(footnote);

/** An image with a relative address is one of the package's files. */
markdown.core.ruler.push('package-images', ({ tokens, env }) => {
  for (const image of tokens
    .flatMap(({ children }) => children ?? [])
    .filter(({ type }) => type === 'image')) {
    const address = image.attrGet('src') ?? '';
    if (!/^([a-z][\w+.-]*:|\/)/i.test(address)) image.attrSet('src', env.fileBase + address);
  }
});

/** These can scroll sideways on a phone, so the keyboard must be able to reach them. */
const SCROLLING_BLOCK = /<(pre|table|span class="katex-display")>/g;

/** `fileBase` is the address of the folder that the text lies in, with its last slash. */
export function renderMarkdown(text: string, fileBase = ''): string {
  return markdown.render(text, { fileBase }).replace(SCROLLING_BLOCK, '<$1 tabindex="0">');
}
