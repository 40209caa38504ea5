export { toReact } from './nodes';
export { Template, type TemplateProps } from './template';
