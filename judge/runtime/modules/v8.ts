import { host } from '../core/bridge.ts';
import { withUnsupported } from '../lib/errors.ts';

const v8 = {
  // Programs call it to get a deep stack, which they have already.
  setFlagsFromString() {},
  getHeapStatistics() {
    const { heapTotal, heapUsed, heapLimit, external } = host.usage();
    return {
      total_heap_size: heapTotal,
      used_heap_size: heapUsed,
      heap_size_limit: heapLimit,
      external_memory: external,
    };
  },
};

export default withUnsupported('v8', v8, 'serialize deserialize getHeapSnapshot writeHeapSnapshot');
