import { BlockList, isIP } from 'node:net';
import type { Viewer } from '../platform/http/access.ts';
import type { Contest } from './contest.ts';
import { phaseOf } from './schedule.ts';

const RANGE = /^([^/]+)(?:\/(\d{1,3}))?$/;

function readRange(text: string) {
  const [, address = '', prefix] = RANGE.exec(text) ?? [];
  const version = isIP(address);
  const width = version === 4 ? 32 : 128;
  const bits = prefix === undefined ? width : Number(prefix);
  if (version === 0 || bits > width) return undefined;
  return { address, bits, family: version === 4 ? 'ipv4' : 'ipv6' } as const;
}

/** One address, or a range such as 10.1.2.0/24. */
export function isAddressRange(text: string): boolean {
  return readRange(text) !== undefined;
}

/** An IPv4 address also matches in the form that a dual-stack socket gives it, `::ffff:10.1.2.3`. */
export function isAmongAddresses(address: string | undefined, ranges: string[]): boolean {
  const caller = readRange(address ?? '');
  if (!caller) return false;
  const list = new BlockList();
  for (const range of ranges.flatMap((text) => readRange(text) ?? []))
    list.addSubnet(range.address, range.bits, range.family);
  return list.check(caller.address, caller.family);
}

/** Whether an exam that is limited to a room keeps the viewer out, as it does until its last clock has stopped. */
export function isOutsideRoom(viewer: Viewer, contest: Contest): boolean {
  const addresses = contest.exam?.addresses ?? [];
  if (addresses.length === 0 || phaseOf(contest) === 'ended') return false;
  return !isAmongAddresses(viewer?.address, addresses);
}
