// Maths in Markdown, between `$` or `$$` signs.

import { tex } from '@mdit/plugin-tex';
import katex from 'katex';
import type MarkdownIt from 'markdown-it';
import type { RuleBlock } from 'markdown-it/lib/parser_block.mjs';
import type { RuleInline } from 'markdown-it/lib/parser_inline.mjs';
import type { RenderRule } from 'markdown-it/lib/renderer.mjs';

const BLOCK_RULE = 'math_block_dollar';
const ENDS_PARAGRAPHS = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };
const TEXT_AFTER_FORMULA = /^\$\$.*?\$\$.*\S/;
const PUNCTUATION = /^[.,;:!?)]+/;
/** A longer formula must be free to break, or it might not fit on a phone. */
const MAX_UNBROKEN_LENGTH = 24;

function render(formula: string, displayMode: boolean): string {
  return katex.renderToString(formula, { displayMode, throwOnError: false, strict: 'ignore', maxSize: 20 });
}

const displayWithinText: RuleInline = (state, silent) => {
  if (!state.src.startsWith('$$', state.pos)) return false;
  const start = state.pos + 2;
  const end = state.src.indexOf('$$', start);
  if (end <= start || end + 2 > state.posMax) return false;
  if (!silent) state.push('math_block', 'math', 0).content = state.src.slice(start, end);
  state.pos = end + 2;
  return true;
};

function unlessTextFollows(blockRule: RuleBlock): RuleBlock {
  return (state, line, ...rest) => {
    const start = (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
    const text = state.src.slice(start, state.eMarks[line]);
    return !TEXT_AFTER_FORMULA.test(text) && blockRule(state, line, ...rest);
  };
}

/** A browser would otherwise let the full stop after a formula begin a line. */
const renderWithPunctuation: RenderRule = (tokens, index) => {
  const source = tokens[index]?.content ?? '';
  const formula = render(source, false);
  const next = tokens[index + 1];
  const [marks] = (next?.type === 'text' && PUNCTUATION.exec(next.content)) || [];
  if (!next || !marks || source.length > MAX_UNBROKEN_LENGTH) return formula;
  next.content = next.content.slice(marks.length);
  return `<span class="unbroken">${formula}${marks}</span>`;
};

/** The plugin knows `$$` only around whole lines, and people also write it in the middle of one. */
export function maths(markdown: MarkdownIt): void {
  const { ruler } = markdown.block;
  const otherRules = new Set(ruler.getRules(''));
  markdown.use(tex, { render });
  const blockRule = ruler.getRules('').find((rule) => !otherRules.has(rule)) as RuleBlock;
  ruler.at(BLOCK_RULE, unlessTextFollows(blockRule), ENDS_PARAGRAPHS);
  markdown.inline.ruler.before('math_inline_dollar', 'math_display_dollar', displayWithinText);
  markdown.renderer.rules.math_inline = renderWithPunctuation;
}
