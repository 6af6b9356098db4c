// Reads a C or C++ source as far as can be done without compiling it.

const COMMENT_OR_LITERAL = /\/\/(?:\\\n|.)*|\/\*[\s\S]*?(?:\*\/|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])'/g;
const DIRECTIVE = /^\s*#\s*(\w+)(.*)/;

/** Understands the conditions that guard code for a local run, such as `!defined(ONLINE_JUDGE)`. Others hold. */
function holds(directive: string, condition: string, macros: Set<string>): boolean {
  const [, not, name] = /^(!?)(?:defined)?\(?(\w+)\)?$/.exec(condition.replace(/\s/g, '')) ?? [];
  if (name === undefined) return true;
  const isSet = macros.has(name) || Number(name) > 0;
  return isSet !== (not === '!' || directive === 'ifndef');
}

/** The source without its comments, its literals, and what the preprocessor leaves out. Lines keep their numbers. */
export function compiledCode(source: string, { keepsLiterals = false } = {}): string {
  const blank = (found: string) =>
    keepsLiterals && !found.startsWith('/') ? found : ` ${found.replace(/[^\n]/g, '')}`;
  const macros = new Set(['ONLINE_JUDGE', '__cplusplus', 'true']);
  const branches: { isTaken: boolean; wasTaken: boolean }[] = [];
  const kept: string[] = [];
  let skipped = 0;
  for (const line of source.replace(COMMENT_OR_LITERAL, blank).split('\n')) {
    const [, directive = '', rest = ''] = DIRECTIVE.exec(line) ?? [];
    const closed = /^(elif|else|endif)$/.test(directive) ? branches.pop() : undefined;
    if (closed && !closed.isTaken) skipped--;
    if (/^(if|ifdef|ifndef|elif|else)$/.test(directive)) {
      const isTaken = !closed?.wasTaken && holds(directive, rest, macros);
      branches.push({ isTaken, wasTaken: isTaken || closed?.wasTaken === true });
      if (!isTaken) skipped++;
      kept.push('');
    } else {
      if (skipped === 0 && directive === 'define') macros.add(/\w+/.exec(rest)?.[0] ?? '');
      kept.push(skipped === 0 ? line : '');
    }
  }
  return kept.join('\n');
}

/** The driver's own node would clash with one that the source defines. */
export function definesType(code: string, name: string): boolean {
  const forms = [
    `\\b(struct|class)\\s+${name}\\s*(final\\s*)?[{:]`,
    `\\busing\\s+${name}\\s*=`,
    `\\btypedef\\s[^;]{0,200}\\b${name}\\s*;`,
    `\\}\\s*${name}\\s*[;,]`,
    `#\\s*define\\s+${name}\\b`,
  ];
  return new RegExp(forms.join('|')).test(code);
}
