import { onTestFinished } from 'vitest';

const realNow = Date.now;

/** Sets this process's clock, and so its site's, until the test ends. */
export function setClock(instant: number | string, { runs = true } = {}) {
  const time = new Date(instant).getTime();
  const setAt = realNow();
  Date.now = () => time + (runs ? realNow() - setAt : 0);
  onTestFinished(() => {
    Date.now = realNow;
  });
}
