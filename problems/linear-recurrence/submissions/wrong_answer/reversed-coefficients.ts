import { linearRecurrence } from 'powjudge/engine';
import { query } from '../../recurrence.ts';

console.log(linearRecurrence({ ...query, coefficients: query.coefficients.toReversed() }));
