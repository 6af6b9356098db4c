import { allOf, BRACES, byHolder, calling, type Dialect, equals, isText } from './dialect.ts';

const RUST_TYPES = byHolder('usize', 'i64', 'i64', '&str', 'f64', '&str');

export const rust: Dialect = {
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
