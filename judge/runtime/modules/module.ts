import { running } from '../core/program.ts';
import { BUILTIN_NAMES, isBuiltin } from '../lib/builtin-names.ts';
import { withUnsupported } from '../lib/errors.ts';

const module = {
  builtinModules: BUILTIN_NAMES,
  isBuiltin,
  createRequire: () => running.main.require,
};

export default withUnsupported('module', module, 'Module register registerHooks stripTypeScriptTypes');
