import { validate } from 'powjudge/kit';
import { MAX_HEIGHT, MAX_WIDTH } from '../bounds.ts';

validate((input) => {
  const widths = input.ints('w', MAX_HEIGHT, 0, MAX_WIDTH);
  input.require(Math.max(...widths) > 0, 'at least one width must be positive');
  input.endLine();
});
