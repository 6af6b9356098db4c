import type { LanguageId } from '../../judge/compile/languages.ts';
import type { Signature } from '../../judge/packages/problem.ts';

const READ_TOKENS = `const tokens = readFileSync(0, 'utf8').split(/\\s+/).filter(Boolean);
let position = 0;
const next = () => tokens[position++];

// Read with Number(next()), or with BigInt(next()) above 2^53.
// Print with console.log.
`;

function typescriptFunction({ name, parameters, returns }: Signature): string {
  const list = parameters.map((parameter) => `${parameter.name}: ${parameter.type}`).join(', ');
  return `function ${name}(${list}): ${returns} {\n  \n}\n`;
}

function javascriptFunction({ name, parameters, returns }: Signature): string {
  const tags = parameters.map((parameter) => ` * @param {${parameter.type}} ${parameter.name}\n`).join('');
  const list = parameters.map((parameter) => parameter.name).join(', ');
  return `/**\n${tags} * @returns {${returns}}\n */\nfunction ${name}(${list}) {\n  \n}\n`;
}

/** What the editor starts with, in each language. */
export function starterTemplates(signature: Signature | undefined): Record<LanguageId, string> {
  if (signature)
    return { typescript: typescriptFunction(signature), javascript: javascriptFunction(signature) };
  return {
    typescript: `import { readFileSync } from 'node:fs';\n\n${READ_TOKENS}`,
    javascript: `const { readFileSync } = require('node:fs');\n\n${READ_TOKENS}`,
  };
}
