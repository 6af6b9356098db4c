import { composeTransforms } from 'powjudge/engine';
import { runVariant } from '../../variant.ts';

runVariant({ repeat: (repeat, steps) => ({ repeat, steps: steps.toReversed() }) }, (steps) =>
  composeTransforms(steps.toReversed()),
);
