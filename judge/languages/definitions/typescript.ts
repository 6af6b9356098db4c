import { typescriptFunctions } from '../functions/javascript.ts';
import type { Language } from '../language.ts';
import { javascript, READ_LINES } from './javascript.ts';

export const typescript = {
  id: 'typescript',
  name: 'TypeScript',
  extensions: ['.ts', '.mts', '.cts'],
  grammar: 'typescript',
  timeMultiplier: 1,
  templates: {
    input: `import { readFileSync } from 'node:fs';\n\n${READ_LINES}`,
    dialogue: javascript.templates.dialogue,
  },
  functions: typescriptFunctions,
  probes: javascript.probes,
  mayImport: javascript.mayImport,
} satisfies Language;
