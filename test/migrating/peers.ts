import { createSchema, replace, string, template, toUpper } from '@beppobert/ts-template';
import i18next from 'i18next';
import { IntlMessageFormat } from 'intl-messageformat';
import micromustache from 'micromustache';
import mustache from 'mustache';
import { fns, runty } from 'runty';
import interpole from 'string-interpolation-js';
import { evaluateStringTemplate } from 'string-template-parser';
import templateFile from 'template-file';
import { TemplateString } from 'template-str';
// Its entry holds a Svelte component, which only a bundler can load.
import { templateToString } from '../../node_modules/svelte-runtime-template/dist/parser.js';

const upper = Object.assign(Object.create(toUpper), { key: 'upper' });
const typedTemplate = template(createSchema({ types: [string], defaultType: 'string' }, { string: [upper, replace] }));

function translate(source, data) {
  const instance = i18next.createInstance();
  instance.init({ lng: 'en', initAsync: false, resources: { en: { translation: { order_other: source } } } });
  return instance.t('order', data);
}

/** The libraries of the page that are installed, each as `(source, data) => output`. */
export const peers = {
  mustache: (source, data) => mustache.render(source, data),
  micromustache: (source, data) => micromustache.render(source, data),
  'template-file': (source, data) => templateFile.render(source, data),
  runty: (source, data) => runty({ fns })(source)(data),
  'intl-messageformat': (source, data) => new IntlMessageFormat(source, 'en').format(data),
  i18next: translate,
  'string-template-parser': (source, data) =>
    evaluateStringTemplate(source, data, { prefix: (value, [text]) => text + value }),
  'template-str': (source, data) => new TemplateString(source).render(data),
  'string-interpolation-js': (source, data, options?) => interpole(source, data, options),
  '@beppobert/ts-template': (source, data) => typedTemplate(source)(data),
  'svelte-runtime-template': (source, data, schema = { name: {} }) => templateToString(source, schema, data),
};
