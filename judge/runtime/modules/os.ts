// The same answers on every host, so that a verdict cannot depend on the machine.
import { host } from '../core/bridge.ts';
import { PROGRAM_FOLDER } from '../core/process.ts';
import { withUnsupported } from '../lib/errors.ts';

const os = {
  EOL: '\n',
  devNull: '/dev/null',
  platform: () => 'linux',
  type: () => 'Linux',
  arch: () => 'x64',
  machine: () => 'x86_64',
  release: () => '0.0.0',
  endianness: () => 'LE',
  hostname: () => 'judge',
  homedir: () => PROGRAM_FOLDER,
  tmpdir: () => '/tmp',
  userInfo: () => ({ uid: 65534, gid: 65534, username: 'nobody', homedir: PROGRAM_FOLDER, shell: null }),
  availableParallelism: () => 1,
  cpus: () => [{ model: 'judge', speed: 0, times: { user: 0, nice: 0, sys: 0, idle: 0, irq: 0 } }],
  uptime: () => host.now() / 1000,
  totalmem: () => host.usage().heapLimit,
  freemem() {
    const { heapLimit, heapUsed } = host.usage();
    return heapLimit - heapUsed;
  },
};

export default withUnsupported('os', os, 'loadavg networkInterfaces getPriority setPriority version');
