import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// No aliases here: 'pipelet' resolves through the package's own exports to the built declarations.
export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  test: {
    typecheck: { enabled: true, only: true, include: ['*.test-d.ts'], tsconfig: 'tsconfig.json' },
  },
});
