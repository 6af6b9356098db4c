import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';

const OUTPUT = join(import.meta.dirname, '../dist/client');

/** The server sends these copies to browsers that take gzip. */
const compressAssets: Plugin = {
  name: 'compress-assets',
  apply: 'build',
  closeBundle() {
    const folder = join(OUTPUT, 'assets');
    for (const name of readdirSync(folder).filter((file) => /\.(js|css|ttf)$/.test(file))) {
      writeFileSync(join(folder, `${name}.gz`), gzipSync(readFileSync(join(folder, name))));
    }
  },
};

export default defineConfig({
  root: import.meta.dirname,
  logLevel: 'warn',
  plugins: [react(), compressAssets],
  worker: { format: 'es' },
  build: {
    outDir: OUTPUT,
    emptyOutDir: true,
    reportCompressedSize: false,
    // The content security policy allows no inline fonts.
    assetsInlineLimit: 0,
    // Monaco is one large chunk, loaded only by pages with an editor.
    chunkSizeWarningLimit: 8000,
  },
});
