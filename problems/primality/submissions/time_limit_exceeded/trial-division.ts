import { answerEach } from '../../queries.ts';

answerEach((n) => {
  for (let divisor = 2n; divisor * divisor <= n; divisor++) {
    if (n % divisor === 0n) return false;
  }
  return n >= 2n;
});
