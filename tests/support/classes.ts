import { addContest } from './contests.ts';
import { READ_NUMBER } from './packages.ts';
import type { Site } from './site.ts';

export const HOUR_MS = 3_600_000;

/** Homework that began an hour ago and is due in an hour. */
export function addAssignment(site: Site, ownerId: number, problems: string[], settings = {}) {
  const homework = {
    title: 'Week 1',
    format: 'homework',
    access: 'class',
    allowExplain: true,
    allowEditorials: true,
    showScoreboard: false,
    lateDays: 2,
    latePenaltyPercent: 12.5,
    endsAt: Date.now() + HOUR_MS,
  } as const;
  return addContest(site, { user: { id: ownerId } }, { ...homework, problems, ...settings });
}

export async function handIn(student, contest: number, problem: string, source: string) {
  const { body } = await student.post('/submissions', { contest, problem, language: 'typescript', source });
  return student.verdictOf(body.id);
}

/** Long ways to double a number. The copy is the original renamed, reformatted and without its types. */
export const DOUBLINGS = {
  original: `${READ_NUMBER}
function add(a: number, b: number): number {
  while (b !== 0) {
    const carry = (a & b) << 1;
    a = a ^ b;
    b = carry;
  }
  return a;
}
function times(value: number, count: number): number {
  let total = 0;
  for (let rest = count; rest > 0; rest >>= 1) {
    if (rest & 1) { total = add(total, value); }
    value = add(value, value);
  }
  return total;
}
console.log([n].map((each) => times(each, 2)).join(""));
`,
  copy: `// All my own work
var input = Number(require('fs').readFileSync(0, 'utf8',))
function plus(x,y) { while (y != 0) { let c = (x&y)<<1; x = x^y; y = c } return x }
/* multiply */ function mul(v,k)
{
    var sum=0
    for (var i=k; i>0; i>>=1)
    {
        if (i&1) sum=plus(sum,v)
        v=plus(v,v)
    }
    return sum
}
console.log([input].map(q => mul(q,2)).join(''))
`,
  honest: `${READ_NUMBER}
const digits = [...String(n)].reverse().map(Number);
const result = [];
let carry = 0;
for (const digit of digits) {
  result.unshift((2 * digit + carry) % 10);
  carry = digit >= 5 ? 1 : 0;
}
process.stdout.write((carry ? '1' : '') + result.join('') + '\\n');
`,
};
