// Rewrites a program so that it reports to a probe. It runs in the compiler's process.
import type * as Ast from 'acorn';
import MagicString from 'magic-string';
import { type Probe, probeLibrary } from '../../probe.ts';
import { createLocator } from '../locate.ts';
import { parseJavaScript } from '../parse.ts';
import type { JavaScript } from '../transpile.ts';
import { checkArithmetic } from './arithmetic.ts';
import { recordSteps } from './replay.ts';
import { isDirective, type Rewriting } from './rewriting.ts';
import { countSteps } from './steps.ts';

/** Each wraps its text around what is there already, so the innermost comes first. */
const PASSES: Record<Probe, ((rewriting: Rewriting) => void)[]> = {
  checks: [checkArithmetic, countSteps],
  replay: [checkArithmetic, recordSteps],
};

export function instrument({ code, maps }: JavaScript, probe: Probe, source: string): JavaScript {
  const tree = parseJavaScript(code, { locations: true });
  const edits = new MagicString(code);
  const locate = createLocator(maps);
  const placeOf = (node: Ast.Node) => {
    const { line, column } = (node.loc as Ast.SourceLocation).start;
    return locate({ line, column: column + 1 }) ?? { line: 0, column: 0 };
  };
  const sourceLines = source.split('\n');
  const writtenName = (node: Ast.Identifier) => {
    const { line, column } = placeOf(node);
    const [written = ''] = /^[\w$]+/.exec(sourceLines[line - 1]?.slice(column - 1, column + 100) ?? '') ?? [];
    return written && /^\d*$/.test(node.name.replace(written, '')) ? written : node.name;
  };
  for (const pass of PASSES[probe]) pass({ code, tree, edits, placeOf, writtenName });
  const first = tree.body.find((statement) => !isDirective(statement));
  if (first) edits.prependLeft(first.start, `;const __probe = __powjudge.import("${probeLibrary(probe)}");`);
  return {
    code: edits.toString(),
    maps: [edits.generateMap({ hires: 'boundary', source: 'main' }).toString(), ...maps],
  };
}
