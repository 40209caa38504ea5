import i18next from 'i18next';
import { IntlMessageFormat } from 'intl-messageformat';
import micromustache from 'micromustache';
import mustache from 'mustache';
import { fns, runty } from 'runty';
import templateFile from 'template-file';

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
};
