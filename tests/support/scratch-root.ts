import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs once before all tests, and what it returns once after them. */
export function setup() {
  const root = mkdtempSync(join(tmpdir(), 'powjudge-test-'));
  process.env.TEST_SCRATCH_ROOT = root;
  return () => rmSync(root, { recursive: true, force: true });
}
