export { console as default } from '../core/console.ts';
