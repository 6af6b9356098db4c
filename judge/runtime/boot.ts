import type { Ending, Host, ModuleHooks, Runtime } from './host.ts';

export function boot(host: Host): Runtime {
  let stream: 1 | 2 = 1;
  const exit = (ending: Ending): never => {
    host.exit(ending);
    for (;;);
  };
  const fail = (error: Error) =>
    exit({ exitCode: 1, error: { name: error.name, message: error.message, stack: error.stack ?? '' } });
  const fs = { readFileSync: () => host.readText() ?? '' };
  const require = (name: string): Record<string, unknown> => {
    if (name.endsWith('fs')) return fs;
    const module = { exports: {} };
    host.loadScript(name.replace('powjudge/', ''))(module, module.exports, require);
    return module.exports;
  };
  const process = { argv: ['node', 'main.js'], exit: (exitCode = 0) => exit({ exitCode }) };
  Object.assign(globalThis, {
    process,
    console: {
      log: (...values: unknown[]) => host.write(stream, `${values.join(' ')}\n`, true),
      error: (...values: unknown[]) => host.write(2, `${values.join(' ')}\n`, true),
    },
  });
  return {
    start(program, options) {
      const module = { exports: {} as Record<string, unknown> };
      const hooks: ModuleHooks = {
        import: require,
        importLater: async (name) => require(name),
        meta: {},
        exported: {},
        declared: {},
      };
      process.argv.push(...options.args);
      if (options.call) stream = 2;
      try {
        program(require, module, module.exports, '', '', hooks)();
        if (!options.call) return;
        const entry = (module.exports[options.call] ?? hooks.declared[options.call]?.()) as (
          ...args: unknown[]
        ) => unknown;
        const lines = fs.readFileSync().trim().split('\n');
        host.write(1, `${JSON.stringify(entry(...lines.map((line) => JSON.parse(line))))}\n`, true);
      } catch (error) {
        fail(error as Error);
      }
    },
    step: () => exit({ exitCode: 0 }),
    unhandledRejection: fail,
  };
}
