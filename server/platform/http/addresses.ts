// This site's own address, and those of the servers that it talks to.
import type { Request } from 'express';
import { z } from 'zod';

/** As the caller reached it. Anyone can send any host, so this is never put in mail. */
export function originOf(request: Request): string {
  return `${request.protocol}://${request.host}`;
}

export function isLoopback(hostname: string): boolean {
  return /^(127(\.\d{1,3}){3}|\[?::1\]?|(.+\.)?localhost)$/i.test(hostname);
}

/** Whether secrets may travel to it. */
export function isSecureAddress(text: string): boolean {
  const url = URL.parse(text);
  if (!url || url.username || url.password) return false;
  return url.protocol === 'https:' || (url.protocol === 'http:' && isLoopback(url.hostname));
}

export const secureAddress = z
  .string()
  .trim()
  .max(2000, 'must have at most 2,000 characters')
  .refine(isSecureAddress, 'must be an address that starts with https:// (http:// only on this machine)');

const CONNECTION_FAULTS: Record<string, string> = {
  ECONNREFUSED: 'the connection was refused',
  ECONNRESET: 'the connection was cut',
  UND_ERR_SOCKET: 'the connection was cut',
  ENOTFOUND: 'its name is not known',
  EAI_AGAIN: 'its name could not be looked up',
  TimeoutError: 'it did not answer in time',
};

/** Why a request failed, in words. An error itself is never logged or shown: it may carry the request. */
export function describeFailure(error: unknown): string {
  const { name = '', code = '', message, cause } = error as NodeJS.ErrnoException;
  const known = CONNECTION_FAULTS[code] ?? CONNECTION_FAULTS[name];
  return known ?? (cause instanceof Error ? describeFailure(cause) : String(message));
}
