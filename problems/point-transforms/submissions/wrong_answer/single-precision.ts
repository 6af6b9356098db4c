import { composeTransforms } from 'powjudge/engine';
import { COMMANDS } from '../../script.ts';
import { runVariant } from '../../variant.ts';

runVariant({
  repeat(repeats, steps) {
    const body = composeTransforms(steps).map((row) => row.map(Math.fround));
    return COMMANDS.repeat(repeats, [body]);
  },
});
