import { COMMANDS } from '../../script.ts';
import { runVariant } from '../../variant.ts';

runVariant({ rotate: (axis, degrees) => COMMANDS.rotate(axis, -degrees) });
