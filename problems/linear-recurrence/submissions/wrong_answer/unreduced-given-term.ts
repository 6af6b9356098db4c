import { linearRecurrence } from 'powjudge/engine';
import { query } from '../../recurrence.ts';

const { index, initialTerms } = query;
console.log(index < initialTerms.length ? initialTerms[Number(index)] : linearRecurrence(query));
