import {
  allOf,
  BRACES,
  byHolder,
  C_WORDS,
  calling,
  countedFor,
  type Dialect,
  equals,
  isText,
  quoted,
  type Variable,
} from './dialect.ts';

const JAVA_TYPES = byHolder('int', 'long', 'long', 'String', 'double', 'String');
const JAVA_READS = byHolder(
  'Integer.parseInt',
  'Long.parseLong',
  'Long.parseLong',
  '',
  'Double.parseDouble',
  '',
);

export const java: Dialect = {
  ...BRACES,
  depth: 2,
  reserved: `${C_WORDS} abstract assert boolean byte catch class extends false final finally implements import instanceof
    interface native new null package private protected public super synchronized this throw throws transient true try args words
    at row column`,
  operators: calling('Math.'),
  frame: (body) => `import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws IOException {
        StringTokenizer words = new StringTokenizer(new String(System.in.readAllBytes()));

${body}    }
}
`,
  read({ name, holder, length, width }) {
    const [type, parse] = [JAVA_TYPES[holder], JAVA_READS[holder]];
    const one = parse ? `${parse}(words.nextToken())` : 'words.nextToken()';
    if (!length) return [`${type} ${name} = ${one};`];
    if (!width)
      return [
        `${type}[] ${name} = new ${type}[${length}];`,
        `for (int at = 0; at < ${name}.length; at++) ${name}[at] = ${one};`,
      ];
    return [
      `${type}[][] ${name} = new ${type}[${length}][${width}];`,
      `for (${type}[] row : ${name})`,
      `    for (int column = 0; column < ${width}; column++) row[column] = ${one};`,
    ];
  },
  skip: 'words.nextToken();',
  repeat: countedFor,
  untilEnd: 'while (words.hasMoreTokens()) {',
  leaveIf(tests) {
    const compare = (variable: Variable, value: string) =>
      isText(variable)
        ? `${variable.name}.equals(${quoted(variable, value)})`
        : `${equals(variable, value)}${value.length > 9 ? 'L' : ''}`;
    return [`if (${allOf(tests, ' && ', compare)}) break;`];
  },
};
