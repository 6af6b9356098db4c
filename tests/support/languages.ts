import { existsSync } from 'node:fs';
import { findBubblewrap } from '../../judge/sandbox/launch.ts';

const isInstalled = (tool: string) =>
  ['/usr/bin', '/usr/local/bin'].some((folder) => existsSync(`${folder}/${tool}`));
const absent = findBubblewrap() ? ['g++', 'python3'].find((tool) => !isInstalled(tool)) : 'bubblewrap';

/** For `suiteNeeding`: why C++ and Python cannot be tested on this host. */
export const NO_NATIVE_TOOLS = absent && `${absent} is not installed`;
