import { Script } from 'node:vm';
import { probeLibrary } from '../probe.ts';
import { type CompileRequest, type CompileResult, type Program, SourceFault } from '../program.ts';
import { nodeTypesOf, type Signature } from '../signature.ts';
import { instrument } from './instrument/instrument.ts';
import { createLocator } from './locate.ts';
import { parseJavaScript } from './parse.ts';
import { explainSyntaxError, type JavaScript, transpile } from './transpile.ts';
import { wrapModule } from './wrap-module.ts';

/** Enums can double a string on every line, so a small source can compile to a huge program. */
const MAX_CODE_CHARACTERS = 4 * 1024 * 1024;

async function parseOrExplain(code: string) {
  try {
    return parseJavaScript(code);
  } catch (error) {
    if (!(error instanceof SourceFault) || error.message !== 'Unexpected token') throw error;
    const clearer = await explainSyntaxError(code);
    throw clearer && clearer.location?.line === error.location?.line ? clearer : error;
  }
}

function checkDefines(code: string, { name, methods }: Signature): void {
  if (code.includes(name) || /\bexport\b.*\bdefault\b|\bmodule\.exports\b/s.test(code)) return;
  throw new SourceFault(
    `This problem ${methods ? 'uses a class' : 'calls a function'} named ${name}, and the program has none`,
  );
}

async function link({ code, maps }: JavaScript, request: CompileRequest): Promise<Program> {
  const { language, libraries = [], siblings, signature } = request;
  if (code.length > MAX_CODE_CHARACTERS) throw new SourceFault('The compiled program is larger than 4 MB');
  try {
    const tree = await parseOrExplain(code);
    if (signature) checkDefines(code, signature);
    const offered = signature ? [signature.name, 'Solution', ...nodeTypesOf(signature)] : [];
    const wrapped = wrapModule(code, tree, { offered, libraries });
    // V8 has the last word on syntax. This compiles the code and does not run it.
    new Script(wrapped.code);
    return {
      language,
      code: wrapped.code,
      maps: [wrapped.map, ...maps],
      signature,
      libraries,
      fromPackage: siblings !== undefined,
    };
  } catch (error) {
    if (error instanceof SyntaxError) throw new SourceFault(error.message);
    if (error instanceof RangeError) throw new SourceFault('The program is nested too deeply to compile');
    if (!(error instanceof SourceFault) || !error.location) throw error;
    throw new SourceFault(error.message, createLocator(maps)(error.location));
  }
}

/** Compiles in this process, with no bound on time or memory. `Compiler` supplies those. */
export async function compileSource(request: CompileRequest): Promise<CompileResult> {
  try {
    const javaScript = await transpile(request);
    const { probe, libraries = [] } = request;
    if (!probe) return { program: await link(javaScript, request) };
    const withProbe = { ...request, libraries: [...libraries, probeLibrary(probe)] };
    return { program: await link(instrument(javaScript, probe, request.text), withProbe) };
  } catch (error) {
    if (!(error instanceof SourceFault)) throw error;
    return { failure: { message: error.message, location: error.location } };
  }
}
