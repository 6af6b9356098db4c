import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { renderMarkdown } from '../../server/platform/markdown/markdown.ts';
import { layOutStatement } from '../../server/problems/statement.ts';

test.each([
  '<img src=x onerror=alert(1)>',
  '[link](javascript:alert(1))',
  '$\\href{javascript:alert(1)}{x}$',
  '$\\unknown{<img src=x>}$',
  '```ts\n"<img src=x>"\n```',
  '```"><img\n<img src=x>\n```',
])('the Markdown %j renders no active content', (markdown) => {
  expect(renderMarkdown(markdown)).not.toMatch(/<img|href="javascript/);
});

test.each([
  ['$$x$$ and text', 1],
  ['text and $$x$$, then $$y$$', 2],
  ['$$x$$ and $$y$$\n\ntext', 2],
  ['text\n$$\nx\n- y\n$$', 1],
  ['- $$x$$ and text', 1],
  ['text `$$x$$` and $y$', 0],
])('the Markdown %j has %i displayed formulas, and its text stays outside them', (markdown, count) => {
  const html = renderMarkdown(markdown);
  expect(html.split('katex-display').length - 1).toBe(count);
  expect(html).not.toContain('katex-error');
  expect(html).toMatch(/[ >]text\b/);
});

test('punctuation stays with the formula before it, once', () => {
  expect(renderMarkdown('$x$). Then')).toMatch(/^<p><span class="unbroken">.*\)\.<\/span> Then<\/p>/s);
});

test('a bracket stays with the formula after it, once', () => {
  expect(renderMarkdown('a ($x$)')).toMatch(/^<p>a <span class="unbroken">\(<span class="katex">/);
  expect(renderMarkdown('a (\n\n$x$')).toMatch(/^<p>a \(<\/p>\n<p><span class="katex">/);
});

test('a statement places its samples where it says, and the rest at the end', async () => {
  const blocks = await layOutStatement('One {{nextsample}} two', 3);
  expect(blocks).toEqual([
    { html: '<p>One</p>\n' },
    { sample: 0 },
    { html: '<p>two</p>\n' },
    { sample: 1 },
    { sample: 2 },
  ]);
});

test.each([
  ['c', 'return 0;'],
  ['java', 'public class A {}'],
  ['go', 'func main() {}'],
  ['rust', 'fn main() {}'],
  ['c#', 'using System;'],
  ['kotlin', 'fun main() {}'],
  ['pypy3', 'import sys'],
])('a block of %s is coloured', (language, code) => {
  expect(renderMarkdown(`~~~${language}\n${code}\n~~~`)).toContain('hljs-keyword');
});

test.each([
  ['\\(a_1 * b_2\\) and \\( c \\)', 2, 0],
  ['$$$a$$$ starts the line\n\ntext', 1, 0],
  ['$$$a$$$', 1, 0],
  ['$$$a$$$$$$b$$$2', 2, 0],
  ['$$$$$$a$$$$$$', 1, 1],
  ['`\\(a\\)` \\\\(b\\\\) \\[1\\] \\(open', 0, 0],
])('the Markdown %j has %i formulas, %i of them displayed', (markdown, count, displayed) => {
  const html = renderMarkdown(markdown);
  expect(html.split('class="katex"').length - 1).toBe(count);
  expect(html.split('katex-display').length - 1).toBe(displayed);
  expect(html).not.toMatch(/katex-error|\$/);
});

test.each([
  ['2<sup>*n*<SUB>1</SUB></sup>', '<p>2<sup><em>n</em><sub>1</sub></sup></p>'],
  ['<details><summary>A</summary>b</details>c', '<details><summary>A</summary><p>b</p></details><p>c</p>'],
  [
    '<details>\n<summary>*A*</summary>\n\n- b\n</details>',
    '<details><summary><em>A</em></summary><ul><li>b</li></ul></details>',
  ],
  ['<sup id=a>b</sup>', '<p>&lt;sup id=a&gt;b&lt;/sup&gt;</p>'],
  ['<details open>a</details>', '<p>&lt;details open&gt;a&lt;/details&gt;</p>'],
  ['*a<sup>b*</sup>', '<p><em>a&lt;sup&gt;b</em>&lt;/sup&gt;</p>'],
  ['<summary>a</summary><b>c</b>', '<p>&lt;summary&gt;a&lt;/summary&gt;&lt;b&gt;c&lt;/b&gt;</p>'],
  ['`<sup>a</sup>`', '<p><code>&lt;sup&gt;a&lt;/sup&gt;</code></p>'],
  ['![](a.png){width=40%} b', '<p><img src="a.png" alt="" style="width:40%"> b</p>'],
  ['![](a.png){width=9% align=right} b', '<p style="width:9%" class="aside"><img src="a.png" alt=""> b</p>'],
  ['![](a.png){width=300}', '<p><img src="a.png" alt="" style="width:300px"></p>'],
  ['![](a.png){width=1;top:0}', '<p><img src="a.png" alt="">{width=1;top:0}</p>'],
])('the Markdown %j is %j', (markdown, html) => {
  expect(renderMarkdown(markdown).replaceAll('\n', '')).toBe(html);
});

test('every element is closed in order, however the tags are written', async () => {
  const tags = ['details', 'summary', 'sup', 'sub'].flatMap((name) => [`<${name}>`, `</${name}>`]);
  const others = ['<details><summary>', '\n', '\n\n', '\n- ', '\n> ', '\n# ', '*', 'a', '[', '](b)', '^['];
  const property = fc.property(fc.array(fc.constantFrom(...tags, ...others), { size: 'medium' }), (parts) => {
    const open = [];
    for (const [, closing, name] of renderMarkdown(parts.join('')).matchAll(/<(\/?)(?!hr|br)(\w+)/g)) {
      if (closing) expect(open.pop()).toBe(name);
      else open.push(name);
    }
    expect(open).toEqual([]);
  });
  await fc.assert(property, { seed: 17, numRuns: 1000 });
});

test('neighbouring fences marked as tabs make one listing, and no others do', () => {
  const fence = (info: string) => `\`\`\`${info}\n1\n\`\`\`\n\n`;
  const markdown = ['cpp tab', 'python3 tab', 'cpp', 'java tab', '"><b> tab'].map(fence).join('');
  const structure = renderMarkdown(markdown).replace(/<pre.*?<\/pre>\n/gs, 'CODE');
  const listing = (...languages: string[]) => {
    const versions = languages.map((language) => `<div data-language="${language}">CODE</div>`);
    return `<div class="listings"><div class="listing-bar"></div>${versions.join('')}</div>`;
  };
  expect(structure).toBe(`${listing('cpp', 'python3')}CODE${listing('java')}CODE`);
});
