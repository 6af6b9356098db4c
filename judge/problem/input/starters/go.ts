import { allOf, BRACES, byHolder, type Dialect, equals } from './dialect.ts';

const GO_TYPES = byHolder('int', 'int64', 'int64', 'string', 'float64', 'string');
const picking = (operator: string) => (left: string, right: string) =>
  `map[bool]int{true: ${left}, false: ${right}}[${left} ${operator} ${right}]`;

export const go: Dialect = {
  ...BRACES,
  indent: '\t',
  reserved: `break case chan const continue default defer else fallthrough for func go goto if import interface map package
    range return select struct switch type var in out fmt os bufio int string make at column hasMore len new`,
  operators: { min: picking('<'), max: picking('>') },
  frame: (body) => `package main

import (
\t"bufio"
\t"fmt"
\t"os"
)

func main() {
\tin := bufio.NewReader(os.Stdin)
\tout := bufio.NewWriter(os.Stdout)
\tdefer out.Flush()

${body}}
`,
  read({ name, holder, length, width }) {
    const type = GO_TYPES[holder];
    if (!length) return [`var ${name} ${type}`, `fmt.Fscan(in, &${name})`];
    const targets = width
      ? Array.from({ length: width }, (_, column) => `&${name}[at][${column}]`)
      : [`&${name}[at]`];
    const made = `${name} := make([]${width ? `[${width}]` : ''}${type}, ${length})`;
    return [made, `for at := range ${name} {`, `\tfmt.Fscan(in, ${targets.join(', ')})`, '}'];
  },
  skip: 'fmt.Fscan(in, new(string))',
  repeat: (counter, count) => `for ${counter} := 0; ${counter} < ${count}; ${counter}++ {`,
  untilEnd: 'for rest, _ := in.Peek(2); len(rest) == 2; rest, _ = in.Peek(2) {',
  leaveIf: (tests) => [`if ${allOf(tests, ' && ', equals)} {`, '\tbreak', '}'],
};
