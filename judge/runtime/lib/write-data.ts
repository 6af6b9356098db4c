import type { Output } from '../core/output.ts';
import { isUtf8 } from '../core/quick-fs.ts';
import { loadBuffer } from '../core/scripts.ts';
import { wrongType } from './errors.ts';

/** Writes text or bytes. An output of undefined discards them. */
export function writeData(output: Output | undefined, data: unknown, encoding: unknown): void {
  if (typeof data === 'string') {
    if (typeof encoding !== 'string' || isUtf8(encoding)) {
      output?.writeText(data);
    } else {
      output?.writeBytes(loadBuffer().Buffer.from(data, encoding));
    }
  } else if (ArrayBuffer.isView(data)) {
    output?.writeBytes(new Uint8Array(data.buffer, data.byteOffset, data.byteLength));
  } else {
    throw wrongType('chunk', 'of type string or an instance of Buffer, TypedArray, or DataView', data);
  }
}
