import type IsolatedVM from 'isolated-vm';

/** Loads isolated-vm by its file alone, so that the runner needs to read no package folder. */
function loadAddon(path: string): typeof IsolatedVM {
  const addon = { exports: {} as { ivm: typeof IsolatedVM } };
  process.dlopen(addon, path);
  return addon.exports.ivm;
}

export const ivm = loadAddon(process.argv[2] as string);
