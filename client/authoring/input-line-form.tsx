// Writes a description piece by piece, for an author who does not know its words yet.
import { useState } from 'react';
import { CheckField, Field, Form, SelectField } from '../ui/form.tsx';

type Values = Record<string, string>;

interface Piece {
  title: string;
  /** Each field's name, label and usual value. */
  fields: [string, string, string][];
  write(values: Values): string;
  /** Whether it can share a line with other values. */
  isInline?: boolean;
  isForText?: boolean;
}

const NAME = (usual: string): [string, string, string] => ['name', 'Name', usual];
const BOUNDS = (most: string): Piece['fields'] => [
  ['min', 'From', '1'],
  ['max', 'To', most],
];
const VERTICES: [string, string, string] = ['n', 'Vertices', 'n'];

const PIECES: Piece[] = [
  {
    title: 'An integer',
    fields: [NAME('n'), ...BOUNDS('10^5')],
    write: ({ name, min, max }) => `${name}: ${min}..${max}`,
    isInline: true,
  },
  {
    title: 'A string',
    fields: [NAME('s'), ['length', 'Length', '1..100'], ['letters', 'Characters', 'a-z']],
    write: ({ name, length, letters }) => `${name}: string(${length}, ${letters})`,
    isInline: true,
  },
  {
    title: 'A list of integers',
    fields: [NAME('a'), ['length', 'Length', 'n'], ...BOUNDS('10^9')],
    write: ({ name, length, min, max }) => `${name}: list(${length}, ${min}..${max})`,
    isInline: true,
  },
  {
    title: 'A permutation',
    fields: [NAME('p'), ['length', 'Length', 'n']],
    write: ({ name, length }) => `${name}: permutation(${length})`,
    isInline: true,
  },
  { title: 'A tree', fields: [VERTICES], write: ({ n }) => `edges: tree(${n})` },
  {
    title: 'A graph',
    fields: [VERTICES, ['m', 'Edges', 'm']],
    write: ({ n, m }) => `edges: graph(${n}, ${m})`,
  },
  {
    title: 'Repeated lines',
    fields: [['count', 'How often', 't']],
    write: ({ count }) => `repeat ${count}:`,
    isForText: true,
  },
  {
    title: 'A bound on a sum over cases',
    fields: [
      ['name', 'Sum of', 'n'],
      ['max', 'At most', '2e5'],
    ],
    write: ({ name, max }) => `sum ${name} <= ${max}`,
    isForText: true,
  },
];

/** A new line goes into whatever is being repeated. */
function withPiece(text: string, written: string, sharesLine: boolean): string {
  const before = text.trimEnd();
  if (before === '') return `${written}\n`;
  if (sharesLine) return `${before}, ${written}\n`;
  const last = before.split('\n').findLast((line) => !line.startsWith('sum ')) ?? '';
  const indent = (/^ */.exec(last)?.[0] ?? '') + (last.endsWith(':') ? '  ' : '');
  return `${before}\n${written.startsWith('sum ') ? '' : indent}${written}\n`;
}

interface Props {
  text: string;
  isFunction: boolean;
  onChange(text: string): void;
}

export function InputLineForm({ text, isFunction, onChange }: Props) {
  const pieces = PIECES.filter(({ isForText }) => !isFunction || !isForText);
  const [title, choose] = useState('');
  const piece = pieces.find((each) => each.title === title) ?? (pieces[0] as Piece);
  const canShareLine =
    piece.isInline && !isFunction && /:.*[^:\s]\s*$/.test(text.trimEnd().split('\n').at(-1) ?? '');
  return (
    <section className="stack input-line-form" aria-label="Add to the description">
      <SelectField
        label="Or add to it"
        name="piece"
        options={pieces.map((each) => [each.title, each.title])}
        value={piece.title}
        onChange={({ target }) => choose(target.value)}
      />
      <Form
        key={piece.title}
        error={null}
        fields={[]}
        onSubmit={(values) => onChange(withPiece(text, piece.write(values), 'sharesLine' in values))}
      >
        <div className="columns">
          {piece.fields.map(([name, label, usual]) => (
            <Field key={name} label={label} name={name} defaultValue={usual} required />
          ))}
        </div>
        <div className="row">
          <button type="submit" className="button">
            Add
          </button>
          {canShareLine && <CheckField label="On the same line as the last" name="sharesLine" />}
        </div>
      </Form>
    </section>
  );
}
