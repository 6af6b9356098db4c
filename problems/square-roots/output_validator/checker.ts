import { modMultiply } from 'powjudge/engine';
import { check } from 'powjudge/kit';

// A root proves itself. Only "there is none" has to be taken from the jury's answer.
check(({ input, answer, output, require }) => {
  const count = input.number();
  for (let gate = 1; gate <= count; gate++) {
    const [square, prime] = input.numbers(2);
    const hasRoot = answer.number() !== -1;
    const root = output.int(`the answer for gate ${gate}`, -1, prime - 1);
    if (root === -1) require(!hasRoot, `Gate ${gate} has a root`);
    else require(modMultiply(root, root, prime) === square, `${root} is no root for gate ${gate}`);
  }
});
