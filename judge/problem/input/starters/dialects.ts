import { c, cpp } from './c-family.ts';
import type { Dialect } from './dialect.ts';
import { go } from './go.ts';
import { java } from './java.ts';
import { python } from './python.ts';
import { rust } from './rust.ts';
import { script } from './script.ts';

/** By the languages' grammars. */
export const DIALECTS: Record<string, Dialect> = {
  ...{ cpp, c, python, java, go, rust },
  javascript: script(false),
  typescript: script(true),
};
