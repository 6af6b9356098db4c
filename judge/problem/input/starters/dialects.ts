import { type Dialect, type Holder, isText, type Variable } from './dialect.ts';

const quoted = (variable: Variable, value: string) => (isText(variable) ? JSON.stringify(value) : value);
const allOf = (
  tests: [Variable, string][],
  and: string,
  compare: (variable: Variable, value: string) => string,
) => tests.map(([variable, value]) => compare(variable, value)).join(and);
const equals = (variable: Variable, value: string) => `${variable.name} == ${quoted(variable, value)}`;
const calling = (prefix: string) => ({
  min: (left: string, right: string) => `${prefix}min(${left}, ${right})`,
  max: (left: string, right: string) => `${prefix}max(${left}, ${right})`,
});

/** In the order of `Holder`. */
function byHolder(
  count: string,
  integer: string,
  large: string,
  huge: string,
  decimal: string,
  word: string,
) {
  return { count, integer, large, huge, decimal, word } satisfies Record<Holder, string>;
}

const C_WORDS = `auto break case char const continue default do double else enum extern float for goto if inline int long
  register return short signed sizeof static struct switch typedef union unsigned void volatile while main`;
const C_TYPES = byHolder('int', 'long long', 'long long', 'string', 'double', 'string');
const countedFor = (counter: string, count: string) =>
  `for (int ${counter} = 0; ${counter} < ${count}; ${counter}++) {`;
const BRACES = { indent: '    ', comment: '//', close: '}', depth: 1 };

const cpp: Dialect = {
  ...BRACES,
  reserved: `${C_WORDS} and bool catch cin class cout delete false friend namespace new not operator or private protected
    public string template this throw true try using vector virtual ws xor min max item row`,
  operators: calling(''),
  frame: (body) =>
    `#include <bits/stdc++.h>\nusing namespace std;\n\nint main() {\n    ios::sync_with_stdio(false);\n    cin.tie(nullptr);\n\n${body}}\n`,
  read({ name, holder, length, width }) {
    const type = C_TYPES[holder];
    if (!length) return [`${type} ${name};`, `cin >> ${name};`];
    if (!width) return [`vector<${type}> ${name}(${length});`, `for (auto &item : ${name}) cin >> item;`];
    return [
      `vector<array<${type}, ${width}>> ${name}(${length});`,
      `for (auto &row : ${name}) for (auto &item : row) cin >> item;`,
    ];
  },
  skip: '{ string skipped; cin >> skipped; }',
  repeat: countedFor,
  untilEnd: 'while ((cin >> ws).peek() != EOF) {',
  leaveIf: (tests) => [`if (${allOf(tests, ' && ', equals)}) break;`],
};

const C_FORMATS = byHolder('%d', '%lld', '%lld', '%s', '%lf', '%s');
const choosing = (operator: string) => (left: string, right: string) =>
  `(${left} ${operator} ${right} ? ${left} : ${right})`;

const c: Dialect = {
  ...BRACES,
  reserved: `${C_WORDS} scanf printf malloc strcmp at column restrict stdin`,
  operators: { min: choosing('<'), max: choosing('>') },
  frame: (body) => `#include <stdio.h>\n#include <string.h>\n\nint main(void) {\n${body}    return 0;\n}\n`,
  read(variable) {
    const { name, holder, length, width, letters } = variable;
    const sizes = [length && `${length} + 1`, width, isText(variable) && letters + 1n].filter(Boolean);
    const declaration = `${isText(variable) ? 'char' : C_TYPES[holder]} ${name}${sizes.map((size) => `[${size}]`).join('')};`;
    const scan = (target: string) =>
      `scanf("${C_FORMATS[holder]}", ${isText(variable) ? '' : '&'}${target});`;
    if (!length) return [declaration, scan(name)];
    const each = `for (int at = 0; at < ${length}; at++)`;
    if (!width) return [declaration, `${each} ${scan(`${name}[at]`)}`];
    return [
      declaration,
      each,
      `    for (int column = 0; column < ${width}; column++) ${scan(`${name}[at][column]`)}`,
    ];
  },
  skip: 'scanf("%*s");',
  repeat: countedFor,
  untilEnd: 'while (scanf(" ") != EOF && !feof(stdin)) {',
  leaveIf(tests) {
    const compare = (variable: Variable, value: string) =>
      isText(variable)
        ? `strcmp(${variable.name}, ${quoted(variable, value)}) == 0`
        : equals(variable, value);
    return [`if (${allOf(tests, ' && ', compare)}) break;`];
  },
};

const PYTHON_READS = byHolder('int', 'int', 'int', 'int', 'float', '');

const python: Dialect = {
  indent: '    ',
  comment: '#',
  depth: 0,
  reserved: `and as assert async await break class continue def del elif else except False finally for from global if import in
    is lambda None nonlocal not or pass raise return True try while with yield int float range sys words deque min max print`,
  operators: { ...calling(''), '/': (left, right) => `${left} // ${right}` },
  frame: (body) =>
    `import sys\nfrom collections import deque\n\nwords = deque(sys.stdin.read().split())\n\n${body}`,
  read({ name, holder, length, width }) {
    const one = PYTHON_READS[holder] ? `${PYTHON_READS[holder]}(words.popleft())` : 'words.popleft()';
    const listOf = (item: string, count: string | number | undefined) =>
      count ? `[${item} for _ in range(${count})]` : item;
    return [`${name} = ${listOf(listOf(one, width), length)}`];
  },
  skip: 'words.popleft()',
  repeat: (_counter, count) => `for _ in range(${count}):`,
  untilEnd: 'while words:',
  leaveIf(tests) {
    const compare = ({ name, holder }: Variable, value: string) =>
      `${name} == ${holder === 'word' ? JSON.stringify(value) : value}`;
    return [`if ${allOf(tests, ' and ', compare)}:`, '    break'];
  },
};

const SCRIPT_READS = byHolder('Number', 'Number', 'BigInt', 'BigInt', 'Number', '');

function script(isTyped: boolean): Dialect {
  const opening = isTyped
    ? "import { readFileSync } from 'node:fs';\n\nconst words = readFileSync"
    : "const words = require('fs').readFileSync";
  return {
    ...BRACES,
    indent: '  ',
    depth: 0,
    reserved: `await break case catch class const continue default delete do else enum export extends false finally for function
      if import in instanceof let new null return static super switch this throw true try typeof var void while with yield words
      next position require Number BigInt Array Math console public private package interface arguments eval`,
    operators: { ...calling('Math.'), '/': (left, right) => `Math.floor(${left} / ${right})` },
    frame: (body) =>
      `${opening}(0, 'utf8').split(/\\s+/).filter(Boolean);\nlet position = 0;\nconst next = () => words[position++];\n\n${body}`,
    read({ name, holder, length, width }) {
      const one = SCRIPT_READS[holder] ? `${SCRIPT_READS[holder]}(next())` : 'next()';
      const listOf = (item: string, count: string | number | undefined) =>
        count ? `Array.from({ length: ${count} }, () => ${item})` : item;
      return [`const ${name} = ${listOf(listOf(one, width), length)};`];
    },
    skip: 'next();',
    repeat: (counter, count) => countedFor(counter, count).replace('int', 'let'),
    untilEnd: 'while (position < words.length) {',
    leaveIf(tests) {
      const literal = ({ holder }: Variable, value: string) =>
        holder === 'word' ? JSON.stringify(value) : `${value}${SCRIPT_READS[holder] === 'BigInt' ? 'n' : ''}`;
      return [
        `if (${allOf(tests, ' && ', (variable, value) => `${variable.name} === ${literal(variable, value)}`)}) break;`,
      ];
    },
  };
}

const JAVA_TYPES = byHolder('int', 'long', 'long', 'String', 'double', 'String');
const JAVA_READS = byHolder(
  'Integer.parseInt',
  'Long.parseLong',
  'Long.parseLong',
  '',
  'Double.parseDouble',
  '',
);

const java: Dialect = {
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

const GO_TYPES = byHolder('int', 'int64', 'int64', 'string', 'float64', 'string');
const picking = (operator: string) => (left: string, right: string) =>
  `map[bool]int{true: ${left}, false: ${right}}[${left} ${operator} ${right}]`;

const go: Dialect = {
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

const RUST_TYPES = byHolder('usize', 'i64', 'i64', '&str', 'f64', '&str');

const rust: Dialect = {
  ...BRACES,
  reserved: `as async await box break const continue crate do dyn else enum extern false final fn for if impl in let loop macro match
    mod move mut priv pub ref return self Self static struct super trait true try type unsafe use where while yield words text`,
  operators: calling('std::cmp::'),
  frame: (body) => `#![allow(non_snake_case, unused_variables)]
use std::io::Read;

fn main() {
    let mut text = String::new();
    std::io::stdin().read_to_string(&mut text).unwrap();
    let mut words = text.split_ascii_whitespace().peekable();

${body}}
`,
  read(variable) {
    const { name, holder, length, width } = variable;
    const one = `words.next().unwrap()${isText(variable) ? '' : '.parse().unwrap()'}`;
    const lists = [width, length].filter(Boolean);
    const type = lists.reduce<string>((item) => `Vec<${item}>`, RUST_TYPES[holder]);
    return [
      `let ${name}: ${type} = ${lists.reduce<string>((item, count) => `(0..${count}).map(|_| ${item}).collect()`, one)};`,
    ];
  },
  skip: 'words.next();',
  repeat: (_counter, count) => `for _ in 0..${count} {`,
  untilEnd: 'while words.peek().is_some() {',
  leaveIf: (tests) => [`if ${allOf(tests, ' && ', equals)} {`, '    break;', '}'],
};

/** By the languages' grammars. */
export const DIALECTS: Record<string, Dialect> = {
  ...{ cpp, c, python, java, go, rust },
  javascript: script(false),
  typescript: script(true),
};
