import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

// The shell starts pages several times faster than the full browser.
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];
const FOLDERS = (process.env.PATH ?? '').split(delimiter);
const ON_PATH = NAMES.flatMap((name) => FOLDERS.map((folder) => join(folder, name)));
export const executablePath = [process.env.CHROMIUM_PATH ?? '', ...ON_PATH].find((path) => existsSync(path));
