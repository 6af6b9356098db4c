import { withUnsupported } from '../../lib/errors.ts';
import { Buffer } from '../buffer.ts';

type Source = AsyncIterable<string | Uint8Array>;

async function buffer(source: Source) {
  const chunks: Uint8Array[] = [];
  for await (const chunk of source) chunks.push(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
  const [first] = chunks;
  return chunks.length === 1 && Buffer.isBuffer(first) ? first : Buffer.concat(chunks);
}

async function text(source: Source): Promise<string> {
  return (await buffer(source)).toString().replace(/^\ufeff/, '');
}

const consumers = {
  buffer,
  text,
  json: async (source: Source) => JSON.parse(await text(source)),
  bytes: async (source: Source) => new Uint8Array(await buffer(source)),
  arrayBuffer: async (source: Source) => new Uint8Array(await buffer(source)).buffer,
};

export default withUnsupported('stream/consumers', consumers, 'blob');
