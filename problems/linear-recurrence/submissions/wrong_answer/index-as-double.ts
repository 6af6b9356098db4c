import { linearRecurrence } from 'powjudge/engine';
import { query } from '../../recurrence.ts';

console.log(linearRecurrence({ ...query, index: BigInt(Number(query.index)) }));
