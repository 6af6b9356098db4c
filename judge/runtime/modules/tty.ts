import { withUnsupported } from '../lib/errors.ts';

export default withUnsupported('tty', { isatty: () => false }, 'ReadStream WriteStream');
