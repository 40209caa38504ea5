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
  html: 'src/html/index.ts',
  'react/client': 'src/react/client.ts',
  compiled: 'src/compiled/index.ts',
  'compiled/v1': 'src/compiled/v1.ts',
  plugin: 'src/plugin/index.ts',
  editor: 'src/editor/index.ts',
  codemirror: 'src/codemirror/index.ts',
};

/** What an entry's files are called in `dist`, which has no folders. */
export const builtName = (subpath) => subpath.replace('/', '-');
