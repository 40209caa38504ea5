export { type I18nextSettings, i18next } from './i18next';
export { type MustacheSettings, mustache } from './mustache';
export { type PipeSettings, pipes } from './pipes';
export { type PlaceholderSettings, type PlaceholderSyntax, placeholders } from './placeholders';
export { type RuntyFunction, type RuntySettings, runty } from './runty';
export { type ShellSettings, shell } from './shell';
