import { defineConfig } from 'vite';
import { startupChunks } from './scripts/build/chunks.ts';

export default defineConfig({
  base: './',
  // The runtime imports the files in public/, so that they follow it into any bundle.
  publicDir: false,
  plugins: [startupChunks()],
  resolve: { tsconfigPaths: true },
  optimizeDeps: { entries: ['index.html', 'src/{api,browser,gl,player}/**/!(*.test).{ts,tsx}'] },
  server: { watch: { ignored: ['**/.cache/**', '**/dist/**'] } },
  build: {
    outDir: 'dist/site',
    target: 'es2023',
    reportCompressedSize: false,
    rolldownOptions: {
      // The engine inlines through a `const`, but has to check a `var` or a `let` at each use, and
      // both of these options would make them of it. Library calls from Java then take twice as long.
      output: { topLevelVar: false, minify: { compress: false } },
      preserveEntrySignatures: 'allow-extension',
      // The AMR decoder is old Emscripten output, with branches for Node that a browser never takes.
      onLog(level, log, report) {
        if (!`${log.id} ${log.message}`.includes('web-amr')) report(level, log);
      },
    },
  },
});
