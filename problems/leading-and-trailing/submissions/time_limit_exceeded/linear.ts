import { answerEach, pad } from '../../ends.ts';

answerEach({
  trailing(base, exponent) {
    const residue = base % 1000;
    let result = 1;
    for (let step = 0; step < exponent; step++) result = (result * residue) % 1000;
    return pad(result);
  },
});
