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

const C_TYPES = byHolder('int', 'long long', 'long long', 'string', 'double', 'string');

export const cpp: Dialect = {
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

export const c: Dialect = {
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
