import type { ReactNode } from 'react';
import { DataBlock } from './data-block.tsx';

/** Words, and in a function's result the values between JSON's punctuation. */
const TOKEN = /[^\s[\]{},]+/g;
const MAX_MARKS = 300;

/** Marks the tokens of `text` that differ from those in the same position of `other`, as the checker pairs them. */
function markDifferences(text: string, other: string, tone: 'good' | 'bad'): ReactNode[] {
  const otherTokens = other.match(TOKEN) ?? [];
  const differing = [...text.matchAll(TOKEN)].filter(([token], position) => token !== otherTokens[position]);
  const pieces: ReactNode[] = [];
  let shownUpTo = 0;
  for (const { 0: token, index } of differing.slice(0, MAX_MARKS)) {
    pieces.push(
      text.slice(shownUpTo, index),
      <mark key={index} className={tone}>
        {token}
      </mark>,
    );
    shownUpTo = index + token.length;
  }
  return [...pieces, text.slice(shownUpTo)];
}

/** The two outputs side by side. An accepted output may differ within a tolerance, so it gets no marks. */
export function OutputDifference({
  expected,
  actual,
  differs,
  actualTitle = 'Your output',
}: {
  expected: string;
  actual: string;
  differs: boolean;
  actualTitle?: string | undefined;
}) {
  return (
    <>
      <DataBlock title="Expected" text={expected}>
        {differs ? markDifferences(expected, actual, 'good') : undefined}
      </DataBlock>
      <DataBlock title={actualTitle} text={actual}>
        {differs ? markDifferences(actual, expected, 'bad') : undefined}
      </DataBlock>
    </>
  );
}

/** What an interactive problem's judge and a program said to each other. */
export function Dialogue({ turns }: { turns: { from: string; text: string }[] }) {
  const quoted = turns.map(
    ({ from, text }) => `${text.replace(/\n$/, '').replace(/^/gm, from === 'judge' ? '< ' : '> ')}\n`,
  );
  return <DataBlock title="Dialogue (< judge, > program)" text={quoted.join('')} />;
}
