import { rotationTransform } from 'powjudge/engine';
import { runVariant } from '../../variant.ts';

runVariant({ rotate: rotationTransform });
