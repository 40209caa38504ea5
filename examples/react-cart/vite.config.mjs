import pipelet from 'pipelet/plugin';
import { defineConfig } from 'vite';

/** All that the build step changes: catalogs become code, and `createMessages` is the one without a parser. */
const buildStep = () => ({
  plugins: [pipelet.vite({ types: false })],
  resolve: { alias: { 'pipelet/messages': 'pipelet/compiled' } },
});

export default defineConfig(({ mode }) => ({
  ...(mode === 'plugin' && buildStep()),
  builder: {},
  // "use client" means something only where there are server components.
  build: { rolldownOptions: { checks: { moduleLevelDirective: false } } },
  environments: {
    client: { build: { outDir: 'dist/client', manifest: true, rolldownOptions: { input: 'src/client.tsx' } } },
    ssr: { build: { outDir: 'dist/server', rolldownOptions: { input: 'src/server.tsx' } } },
  },
}));
