export { process as default } from '../core/process.ts';
