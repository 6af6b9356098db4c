import EventEmitter from 'events';
import { loadLazy } from '../core/scripts.ts';

/** What the package, which follows an older Node, lacks. */
const additions = {
  on: (emitter: EventEmitter, name: string, options?: { close?: string[] }) =>
    loadLazy('iterate-events').iterateEvents(emitter, name, options?.close ?? [], (...args) => args),
  getEventListeners: (emitter: EventEmitter, name: string) => emitter.listeners(name),
  getMaxListeners: (emitter: EventEmitter) => emitter.getMaxListeners(),
  setMaxListeners(count: number, ...emitters: EventEmitter[]) {
    if (emitters.length === 0) Reflect.set(EventEmitter, 'defaultMaxListeners', count);
    for (const emitter of emitters) emitter.setMaxListeners(count);
  },
};

export { EventEmitter };
export default Object.assign(EventEmitter, additions);
