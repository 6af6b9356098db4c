import { readFileSync } from 'node:fs';
import { countRoutes, readNetwork } from '../../network.ts';

const tokens = readFileSync(0, 'utf8').trim().split(/\s+/);
const numbers = (count: number) => Array.from({ length: count }, () => Number(tokens.shift()));
console.log(countRoutes(readNetwork({ numbers })));
