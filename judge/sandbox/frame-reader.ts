import { FRAME_PREFIX_BYTES, type RunnerMessage } from './protocol.ts';

/** A runner splits its output into far smaller frames, so a larger one means that it has gone wrong. */
const MAX_FRAME_BYTES = 4 * 1024 * 1024;

/** Turns the chunks of a runner's output into messages. The returned function throws on a broken frame. */
export function createFrameReader<Message = RunnerMessage>(
  onMessage: (message: Message, payload: Buffer) => void,
): (chunk: Buffer) => void {
  let pending: Buffer = Buffer.alloc(0);
  return (chunk) => {
    pending = pending.length === 0 ? chunk : Buffer.concat([pending, chunk]);
    while (pending.length >= FRAME_PREFIX_BYTES) {
      const payloadStart = FRAME_PREFIX_BYTES + pending.readUInt32LE(0);
      const end = payloadStart + pending.readUInt32LE(4);
      if (end > MAX_FRAME_BYTES) throw new Error(`it announced a frame of ${end} bytes`);
      if (pending.length < end) return;
      const message = JSON.parse(pending.toString('utf8', FRAME_PREFIX_BYTES, payloadStart));
      const payload = pending.subarray(payloadStart, end);
      pending = pending.subarray(end);
      onMessage(message, payload);
    }
  };
}
