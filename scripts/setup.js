// Installs and builds whatever is missing or stale. It runs under Node 20 with no dependency installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { findPinnedNode } from '../bin/pinned-node.js';

const INSTALL_STAMP = 'node_modules/.powjudge-lock';

function run(/** @type {string} */ command, /** @type {string[]} */ args, shell = false) {
  const { status, error } = spawnSync(command, args, { stdio: 'inherit', shell });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

function installIfStale() {
  const lockHash = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
  if (existsSync(INSTALL_STAMP) && readFileSync(INSTALL_STAMP, 'utf8') === lockHash) return;
  // Under `npm run` with dependencies in place, this script runs on the very Node that `npm ci` would delete.
  const command = existsSync('node_modules') ? ['install', '--no-save'] : ['ci'];
  // Native packages ship prebuilt binaries, so install scripts are not needed, and neither is a compiler.
  const flags = ['--ignore-scripts', '--include=dev', '--include=optional', '--no-audit', '--no-fund'];
  console.log('Installing dependencies…');
  run('npm', [...command, ...flags, '--loglevel=error'], process.platform === 'win32');
  writeFileSync(INSTALL_STAMP, lockHash);
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
installIfStale();
run(findPinnedNode(), ['scripts/build.ts', ...process.argv.slice(2)]);
