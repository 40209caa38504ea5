/** The package's entry points, by subpath. */
export const entries = {
  index: 'src/index.ts',
  core: 'src/core.ts',
  runtime: 'src/runtime.ts',
  stdlib: 'src/stdlib/index.ts',
  syntax: 'src/syntax/index.ts',
  icu: 'src/syntax/icu/index.ts',
  messages: 'src/messages/index.ts',
  react: 'src/react/index.ts',
  node: 'src/node/index.ts',
};
