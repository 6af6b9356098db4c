import { composeTransforms, transformMonoid } from 'powjudge/engine';
import { runVariant } from '../../variant.ts';

const transforms = transformMonoid();

runVariant({
  repeat(repeats, steps) {
    const body = composeTransforms(steps);
    let result = transforms.identity;
    for (let done = 0; done < repeats; done++) result = transforms.multiply(result, body);
    return result;
  },
});
