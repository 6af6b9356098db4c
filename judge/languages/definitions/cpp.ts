import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { buildCached, findTool, supportPath } from '../../sandbox/native/host-tools.ts';
import { cppDriver, cppFunctions } from '../functions/cpp.ts';
import type { BuildStep, Language, NativeSupport } from '../language.ts';
import type { CompileFailure, CompileRequest } from '../program.ts';
import {
  EXECUTABLE,
  hideIncluded,
  isIncluded,
  placeSources,
  reportFailure,
  SUPPORT_FOLDER,
  sayAvailable,
} from '../sources.ts';
import { isTooLargeToLoad } from './executables.ts';
import { compilingPaths, MISSING_HEADER, REPORTING_FLAGS } from './gcc.ts';

/** The precompiled header is used only under the flags that it was made with. */
export const CPP_FLAGS = ['-std=gnu++20', '-O2', '-DONLINE_JUDGE'];
const PRECOMPILED_FOLDER = `${SUPPORT_FOLDER}/precompiled`;
const WHOLE_LIBRARY = `${PRECOMPILED_FOLDER}/bits/stdc++.h`;
/** It links in a third of the usual linker's time. */
const GOLD = '/usr/bin/ld.gold';
const SOURCE = /\.(cpp|cc|cxx)$/i;
const HEADER = /\.(h|hh|hpp|hxx|inc|inl|ipp)$/i;

const INPUT_TEMPLATE = `#include <bits/stdc++.h>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    cin.tie(nullptr);

    // Read with cin, and print with cout.
}
`;

const DIALOGUE_TEMPLATE = `#include <bits/stdc++.h>
using namespace std;

int main() {
    // Read with cin. End each line with endl, which sends it at once.
}
`;

function describeFailure(output: string, entry: string, driverPurpose = ''): CompileFailure {
  const firstError = /^(.*?):(?:\d+:)* (?:fatal )?error: (.*)$/m.exec(output);
  // An error inside a library's template is preceded by the user's line that led to it.
  const upToError = output.slice(0, firstError ? firstError.index + firstError[0].length : 0);
  const place = [...upToError.matchAll(new RegExp(`^${RegExp.escape(entry)}:(\\d+):(\\d+):`, 'gm'))].at(-1);
  const location = place && { line: Number(place[1]), column: Number(place[2]) };
  const cause = /undefined reference to .*/.exec(output)?.[0] ?? firstError?.[2] ?? 'The compiler failed';
  const isInDriver = !location && firstError?.[1]?.startsWith(SUPPORT_FOLDER);
  const lead = isInDriver ? `${driverPurpose}: ${cause}` : cause;
  const lacksHeader = MISSING_HEADER.test(firstError?.[0] ?? '');
  return reportFailure(lacksHeader ? sayAvailable(lead, 'the C++ standard library') : lead, output, location);
}

export function wantsWholeLibrary({ signature, text }: CompileRequest): boolean {
  return signature !== undefined || text.includes('bits/stdc++.h');
}

function planBuild(compiler: string, request: CompileRequest, precompiled: string | undefined): BuildStep {
  const { entry, files, added } = placeSources(request, 'main.cpp');
  const paths = Object.keys(files);
  const otherUnits = paths.filter((path) => path !== entry && SOURCE.test(path) && !isIncluded(path, files));
  const isTakenIn = added.length > 0 && otherUnits.length > 0 && isIncluded(entry, files);
  const headerFolders = new Set(paths.filter((path) => HEADER.test(path)).map(posix.dirname));
  // When it is included a second time, g++ expects the header itself beside the precompiled one.
  files[WHOLE_LIBRARY] = Buffer.from('#include_next <bits/stdc++.h>\n');
  const driver = request.signature && cppDriver(entry, request.signature, request.text);
  Object.assign(files, driver?.files);
  return {
    command: [
      ...[compiler, ...CPP_FLAGS, ...REPORTING_FLAGS, '-pipe', '-s', `-I${PRECOMPILED_FOLDER}`],
      ...(existsSync(GOLD) ? ['-fuse-ld=gold'] : []),
      ...(driver?.flags ?? []),
      ...[...headerFolders].flatMap((folder) => ['-idirafter', folder]),
      ...['-o', EXECUTABLE, '-x', 'c++', ...(isTakenIn ? [] : [driver?.path ?? entry]), ...otherUnits],
    ],
    files,
    cached: precompiled ? { [`${WHOLE_LIBRARY}.gch`]: precompiled } : {},
    collect: [EXECUTABLE],
    mayFork: true,
    finish({ ending, stderr, files: built }) {
      if (ending?.exitCode === 0 && built[EXECUTABLE]) return { command: [EXECUTABLE], files: built, entry };
      return { failure: describeFailure(hideIncluded(stderr, added).toString(), entry, driver?.purpose) };
    },
  };
}

const native: NativeSupport = {
  selfTest: '#include <cstdio>\nint main() { int n; std::scanf("%d", &n); std::printf("%d\\n", 2 * n); }',
  locate(closing) {
    const compiler = findTool('g++');
    const recipe = {
      name: 'stdc++.h.gch',
      compiler,
      version: '',
      args: [...CPP_FLAGS, supportPath('everything.hpp')],
    };
    let precompiling: Promise<string | undefined> | undefined;
    return {
      compilePaths: [compiler, GOLD, ...compilingPaths(compiler).map(posix.normalize)],
      runPaths: [],
      async plan(request) {
        if (request.probe || !wantsWholeLibrary(request)) return planBuild(compiler, request, undefined);
        // The header only saves time, so one that cannot be made is no error.
        precompiling ??= buildCached(recipe, closing).catch(() => undefined);
        const precompiled = await precompiling;
        return planBuild(compiler, request, precompiled && existsSync(precompiled) ? precompiled : undefined);
      },
    };
  },
  diagnose({ signal, stderr }, { files }, limits) {
    if (!signal) return undefined;
    if (isTooLargeToLoad(files[EXECUTABLE], limits)) return 'out-of-memory';
    const thrown = /terminate called after throwing an instance of '(.*)'\n(?: +what\(\): +(.*))?/.exec(
      String(stderr),
    );
    if (!thrown) return undefined;
    const [, name = '', message = 'it was not caught'] = thrown;
    return name === 'std::bad_alloc' ? 'out-of-memory' : { name, message, summary: 'Uncaught exception' };
  },
};

export const cpp: Language = {
  id: 'cpp',
  name: 'C++',
  extensions: ['.cpp', '.cc', '.cxx'],
  grammar: 'cpp',
  timeMultiplier: 1,
  templates: { input: INPUT_TEMPLATE, dialogue: DIALOGUE_TEMPLATE },
  functions: cppFunctions,
  async mayImport(entry, path, read) {
    if (HEADER.test(path)) return true;
    // A source beside it is another part of it, unless that is a program by itself.
    return (
      SOURCE.test(path) && posix.dirname(path) === posix.dirname(entry) && !/\bmain\s*\(/.test(await read())
    );
  },
  native,
};
