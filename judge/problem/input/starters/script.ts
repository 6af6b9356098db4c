import { allOf, BRACES, byHolder, calling, countedFor, type Dialect, type Variable } from './dialect.ts';

const SCRIPT_READS = byHolder('Number', 'Number', 'BigInt', 'BigInt', 'Number', '');

export function script(isTyped: boolean): Dialect {
  const opening = isTyped
    ? "import { readFileSync } from 'node:fs';\n\nconst words = readFileSync"
    : "const words = require('fs').readFileSync";
  return {
    ...BRACES,
    indent: '  ',
    depth: 0,
    reserved: `await break case catch class const continue default delete do else enum export extends false finally for function
      if import in instanceof let new null return static super switch this throw true try typeof var void while with yield words
      next position require Number BigInt Array Math console public private package interface arguments eval`,
    operators: { ...calling('Math.'), '/': (left, right) => `Math.floor(${left} / ${right})` },
    frame: (body) =>
      `${opening}(0, 'utf8').split(/\\s+/).filter(Boolean);\nlet position = 0;\nconst next = () => words[position++];\n\n${body}`,
    read({ name, holder, length, width }) {
      const one = SCRIPT_READS[holder] ? `${SCRIPT_READS[holder]}(next())` : 'next()';
      const listOf = (item: string, count: string | number | undefined) =>
        count ? `Array.from({ length: ${count} }, () => ${item})` : item;
      return [`const ${name} = ${listOf(listOf(one, width), length)};`];
    },
    skip: 'next();',
    repeat: (counter, count) => countedFor(counter, count).replace('int', 'let'),
    untilEnd: 'while (position < words.length) {',
    leaveIf(tests) {
      const literal = ({ holder }: Variable, value: string) =>
        holder === 'word' ? JSON.stringify(value) : `${value}${SCRIPT_READS[holder] === 'BigInt' ? 'n' : ''}`;
      return [
        `if (${allOf(tests, ' && ', (variable, value) => `${variable.name} === ${literal(variable, value)}`)}) break;`,
      ];
    },
  };
}
