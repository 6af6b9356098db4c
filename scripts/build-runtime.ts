// Builds the scripts that run inside an isolate. Each evaluates to a `ScriptFactory`, and is loaded on first use.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { type Identifier, type ModuleDeclaration, parse, type Statement } from 'acorn';
import { build, type Plugin } from 'esbuild';
import MagicString from 'magic-string';
import { intrinsics } from '../judge/runtime/core/intrinsics.ts';

const RUNTIME = resolve('judge/runtime');
const PROBES = 'judge/explain/probes';
const SCRIPT_FOLDERS = ['lazy', 'modules', 'packages'];
const SCRIPT_PREFIX = 'script:';

/** What readable-stream needs from Node is served by the runtime. */
const STREAM_DEPENDENCIES: Record<string, string> = {
  buffer: 'node:buffer',
  events: 'node:events',
  'process/': 'node:process',
  'string_decoder/': 'node:string_decoder',
  stream: 'node:stream',
};

/** The files below a folder that end in `suffix`, with forward slashes and without the suffix. */
export function listStems(folder: string, suffix: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(suffix))
    .map((file) => file.slice(0, -suffix.length).replaceAll(sep, '/'))
    .sort();
}

function entryPoints(): Record<string, string> {
  const names = SCRIPT_FOLDERS.flatMap((folder) =>
    listStems(join(RUNTIME, folder), '.ts').map((stem) => `${folder}/${stem}`),
  );
  return {
    engine: 'judge/engine/index.ts',
    kit: 'judge/kit/index.ts',
    described: 'judge/problem/input/sandbox/index.ts',
    'probes/checks': `${PROBES}/checks.ts`,
    'probes/replay': `${PROBES}/replay.ts`,
    ...Object.fromEntries(names.map((name) => [name, join(RUNTIME, `${name}.ts`)])),
  };
}

/** Leaves imports of other scripts and of the core to run time, so that each exists once in an isolate. */
const separateScripts: Plugin = {
  name: 'separate-scripts',
  setup(bundler) {
    bundler.onResolve({ filter: /^\..*\.ts$/ }, ({ path, resolveDir, kind }) => {
      const parts = relative(RUNTIME, resolve(resolveDir, path)).slice(0, -'.ts'.length).split(sep);
      const [folder = ''] = parts;
      if (kind === 'entry-point') return undefined;
      if (folder === 'core') return { path: `${SCRIPT_PREFIX}boot`, external: true };
      if (!SCRIPT_FOLDERS.includes(folder)) return undefined;
      return { path: `${SCRIPT_PREFIX}${parts.join('/')}`, external: true };
    });
  },
};

const adaptPackages: Plugin = {
  name: 'adapt-packages',
  setup(bundler) {
    bundler.onResolve({ filter: /^[a-z]/ }, ({ path, importer }) => {
      if (path === 'tstl-files') return { path, namespace: 'tstl-files' };
      if (!importer.includes('readable-stream')) return undefined;
      if (path === 'abort-controller') return { path: `${SCRIPT_PREFIX}lazy/abort`, namespace: 'script' };
      const replacement = STREAM_DEPENDENCIES[path];
      return replacement ? { path: replacement, external: true } : undefined;
    });
    bundler.onLoad({ filter: /.*/, namespace: 'script' }, ({ path }) => ({
      contents: `module.exports = __loadScript(${JSON.stringify(path.slice(SCRIPT_PREFIX.length))});`,
    }));
    // The formatter finds the built-in classes on `globalThis`, where a program may have replaced them.
    bundler.onLoad({ filter: /node-inspect-extracted.dist/ }, ({ path }) => ({
      contents: `const globalThis = { __proto__: __intrinsics.globalThis, ...__intrinsics };
        ${readFileSync(path, 'utf8')}`,
    }));
    // So does lodash, which also reads the global `_`. That would start to load it again.
    bundler.onLoad({ filter: /lodash.lodash\.js$/ }, ({ path }) => ({
      contents: `const global = { __proto__: __intrinsics.globalThis, ...__intrinsics, _: undefined };
        ${readFileSync(path, 'utf8')}`,
    }));
    bundler.onLoad({ filter: /.*/, namespace: 'tstl-files' }, () => {
      const folder = resolve('node_modules/tstl/lib');
      const loaders = listStems(folder, '.js').map((stem) => `"${stem}": () => require("./${stem}.js")`);
      return { contents: `export default {${loaders.join(',')}};`, resolveDir: folder };
    });
  },
};

function nameOf(node: unknown): string {
  return (node as Identifier).name;
}

function replaceModuleSyntax(node: Statement | ModuleDeclaration): string | undefined {
  if (node.type === 'ExportNamedDeclaration') {
    const members = node.specifiers.map(({ exported, local }) => `${nameOf(exported)}: ${nameOf(local)}`);
    return `return { __proto__: null, ${members.join(', ')} };`;
  }
  if (node.type !== 'ImportDeclaration') return undefined;
  const source = String(node.source.value);
  const module = source.startsWith(SCRIPT_PREFIX)
    ? `__loadScript("${source.slice(SCRIPT_PREFIX.length)}")`
    : `require("${source}")`;
  const members = node.specifiers.map((specifier) => {
    if (specifier.type === 'ImportNamespaceSpecifier') throw new Error(`Import ${source} by name.`);
    const imported = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default';
    return `${imported}: ${specifier.local.name}`;
  });
  return `const { ${members.join(', ')} } = ${module};`;
}

/** esbuild's own CommonJS output puts a getter on every export, which is slow to set up and to call through. */
function toFactory(code: string): string {
  const edits = new MagicString(code);
  for (const node of parse(code, { ecmaVersion: 'latest', sourceType: 'module' }).body) {
    const replacement = replaceModuleSyntax(node);
    if (replacement) edits.overwrite(node.start, node.end, replacement);
  }
  const used = Object.keys(intrinsics).filter((name) => new RegExp(`\\b${name}\\b`).test(code));
  return [
    '(function (require, __loadScript, __intrinsics) { "use strict";',
    `const { ${used.join(', ')} } = __intrinsics;`,
    `return (function () {\n${edits}})(); })`,
  ].join(' ');
}

async function buildScripts(
  folder: string,
  entries: Record<string, string>,
  plugins: Plugin[],
): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: entries,
    outdir: folder,
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'neutral',
    mainFields: ['main'],
    target: 'node24',
    // Keeps the build machine's folders out of the names in stack traces.
    preserveSymlinks: true,
    external: ['node:*'],
    plugins,
  });
  for (const { path, text } of outputFiles) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, toFactory(text));
  }
}

export async function buildRuntime(folder: string): Promise<void> {
  await Promise.all([
    buildScripts(folder, { boot: join(RUNTIME, 'boot.ts') }, []),
    buildScripts(folder, entryPoints(), [separateScripts, adaptPackages]),
  ]);
}
