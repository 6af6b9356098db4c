import { answerEach } from '../../ends.ts';

answerEach({
  leading: (base, exponent) =>
    String(base ** exponent)
      .replace('.', '')
      .slice(0, 3),
});
