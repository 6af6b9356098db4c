// Builds the parts whose sources changed. `--force` builds all; names of parts limit it to those.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

interface Part {
  name: string;
  label: string;
  sources: string[];
  build(): Promise<unknown>;
}

const FOR_NODE = { bundle: true, format: 'esm', platform: 'node', target: 'node24' } as const;

function runNode(...args: string[]): void {
  execFileSync(process.execPath, args, { stdio: 'inherit' });
}

async function bundleForNode(folder: string, entryPoints: Record<string, string>): Promise<void> {
  const { build } = await import('esbuild');
  rmSync(folder, { recursive: true, force: true });
  await build({ ...FOR_NODE, entryPoints, outdir: folder, splitting: true, packages: 'external' });
}

/** It is one file with the libraries that it uses, because every start of a server waits for it to load. */
async function bundleJudgeProcess(): Promise<void> {
  const { build } = await import('esbuild');
  await build({
    ...FOR_NODE,
    entryPoints: ['server/app/judge-process/main.ts'],
    outfile: 'dist/cli/judge-process.js',
    // Some of the libraries are CommonJS.
    banner: { js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);" },
  });
}

const PARTS: Part[] = [
  {
    name: 'engine',
    label: 'the engine',
    sources: ['judge/engine'],
    build: async () => {
      rmSync('dist/engine', { recursive: true, force: true });
      runNode('node_modules/typescript/bin/tsc', '-p', 'judge/engine');
    },
  },
  {
    name: 'sandbox',
    label: 'the sandbox',
    sources: ['judge'],
    build: async () => (await import('./build-sandbox.ts')).buildSandbox(),
  },
  {
    name: 'cli',
    label: 'the server',
    sources: ['server', 'judge', 'bin'],
    build: async () => {
      await bundleForNode('dist/cli', {
        main: 'server/cli/main.ts',
        'similarity-thread': 'server/contests/similarity/similarity-thread.ts',
        'upkeep-process': 'server/operations/upkeep/upkeep-process.ts',
        'markdown-process': 'server/platform/markdown/markdown-process.ts',
        'yaml-process': 'judge/problem/yaml-process.ts',
        'import-process': 'judge/formats/import/import-process.ts',
      });
      await bundleJudgeProcess();
    },
  },
  {
    name: 'client',
    label: 'the site',
    sources: ['client', 'judge/engine'],
    build: async () => (await import('vite')).build({ configFile: 'client/vite.config.ts' }),
  },
  {
    name: 'tests',
    label: "the problems' tests",
    sources: ['problems'],
    build: async () => runNode('dist/cli/main.js', 'generate'),
  },
];

function listFiles(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => listFiles(join(path, name)));
}

function fingerprint(sources: string[]): string {
  const hash = createHash('sha256');
  for (const file of [...sources, 'scripts', 'package-lock.json'].flatMap(listFiles)) {
    const { size, mtimeMs } = statSync(file);
    hash.update(`${file} ${size} ${mtimeMs}\n`);
  }
  return hash.digest('hex');
}

const force = process.argv.includes('--force');
const wanted = process.argv.slice(2).filter((argument) => !argument.startsWith('-'));
mkdirSync('dist/.stamps', { recursive: true });
for (const part of PARTS.filter(({ name }) => wanted.length === 0 || wanted.includes(name))) {
  const stampFile = `dist/.stamps/${part.name}`;
  const stamp = fingerprint(part.sources);
  if (!force && existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) continue;
  console.log(`Building ${part.label}…`);
  rmSync(stampFile, { force: true });
  await part.build();
  writeFileSync(stampFile, stamp);
}
