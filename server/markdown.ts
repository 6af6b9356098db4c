import { footnote } from '@mdit/plugin-footnote';
import { tex } from '@mdit/plugin-tex';
import highlighter from 'highlight.js/lib/core';
import cpp from 'highlight.js/lib/languages/cpp';
import python from 'highlight.js/lib/languages/python';
import typescript from 'highlight.js/lib/languages/typescript';
import katex from 'katex';
import MarkdownIt from 'markdown-it';

highlighter.registerLanguage('typescript', typescript);
highlighter.registerLanguage('cpp', cpp);
highlighter.registerLanguage('python', python);
highlighter.registerAliases(['js', 'javascript'], { languageName: 'typescript' });

/** Escaped HTML with spans for colour, or an empty string for a language that is not known. */
function highlightCode(code: string, language: string): string {
  return highlighter.getLanguage(language) ? highlighter.highlight(code, { language }).value : '';
}

// Raw HTML is off, markdown-it refuses script links, and KaTeX trusts no command, so the output is safe as it is.
const markdown = new MarkdownIt({ html: false, highlight: highlightCode }).use(tex, {
  render: (formula: string, displayMode: boolean) =>
    katex.renderToString(formula, { displayMode, throwOnError: false, strict: 'ignore', maxSize: 20 }),
});

markdown.use(footnote);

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
