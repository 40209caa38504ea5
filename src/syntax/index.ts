export { type MustacheSettings, mustache } from './mustache';
export { type PlaceholderSettings, placeholders } from './placeholders';
export { type RuntyFunction, type RuntySettings, runty } from './runty';
export { type ShellSettings, shell } from './shell';
