import { answerEach } from '../../ends.ts';

answerEach({
  leading(base, exponent) {
    const logarithm = Math.fround(exponent * Math.log10(base));
    return Math.floor(100 * 10 ** (logarithm % 1));
  },
});
