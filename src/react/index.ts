export { Template, type TemplateProps } from './template';
export { toReact } from './to-react';
