import { COMMANDS } from '../../script.ts';
import { runVariant } from '../../variant.ts';

runVariant({ repeat: (repeats, steps) => COMMANDS.repeat(Math.max(1, repeats), steps) });
