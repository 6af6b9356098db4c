import { javascriptFunctions } from '../functions/javascript.ts';
import type { Language } from '../language.ts';

export const READ_LINES = `const lines = readFileSync(0, 'utf8').split(/\\r?\\n/);
let linesRead = 0;
const readLine = () => lines[linesRead++];

// A line with one number:  const n = Number(readLine());
// A line with several:     const values = readLine().trim().split(' ').map(Number);
// Use BigInt in place of Number above 2^53. Print with console.log.
`;

export const javascript: Language = {
  id: 'javascript',
  name: 'JavaScript',
  extensions: ['.js', '.mjs', '.cjs'],
  grammar: 'javascript',
  timeMultiplier: 1,
  templates: {
    input: `const { readFileSync } = require('node:fs');\n\n${READ_LINES}`,
    dialogue: '// Read a line with readline(), and send one with console.log.\n',
  },
  functions: javascriptFunctions,
  probes: ['checks', 'replay'],
  mayImport: (_entry, path) => /\.[cm]?[jt]s$/i.test(path),
};
