// Points out what only the i18next reader reads, in a catalog that is read as the native syntax.
import { quote } from '../diagnostics/error';
import type { Catalog, CatalogMessage } from './catalog';
import type { Fault } from './findings';
import { oldKeyOf } from './plurals';

const READER = 'Read the catalog with i18next() of "pipelet/syntax", and here with --syntax i18next';

const NAME = String.raw`[\p{L}_$][\p{L}\p{N}_$.]*`;

/** Each form, with what the native syntax makes of it and what it has instead. */
const FORMS: [pattern: RegExp, effect: string, instead: string][] = [
  [new RegExp(String.raw`\{\{-\s*${NAME}\s*(?:,[^{}]*)?\}\}`, 'u'), 'it negates the value', 'write {{ name | raw }}'],
  [new RegExp(String.raw`\{\{\s*${NAME}\s*,[^{}]+\}\}`, 'u'), 'it does not parse', 'write {{ value | number }}'],
  [/\$t\([^()]+\)/, 'it is printed as it stands', 'write {{> other.key}}'],
  [/<(\d+)>(?=.*<\/?\1>)|<\d+\s*\/>/s, 'it is printed as it stands', 'write {{#link}}…{{/link}}'],
];

const faultOf = (subject: string, effect: string, instead: string): Fault => ({
  severity: 'warning',
  code: 'i18next-form',
  reason: `${subject} is i18next's, and in the native syntax ${effect}. ${READER}; or ${instead}.`,
});

/** `stems` are those whose old endings are plural forms. */
export function i18nextForms(
  { key, source }: CatalogMessage,
  { messages }: Catalog,
  stems: ReadonlySet<string>,
): Fault[] {
  const faults = FORMS.flatMap(([pattern, effect, instead]): Fault | [] => {
    const { 0: whole, index = 0 } = pattern.exec(source) ?? {};
    return whole ? { ...faultOf(quote(whole), effect, instead), start: index, end: index + whole.length } : [];
  });
  const { stem = '', ending } = oldKeyOf(key) ?? {};
  // Of `_0`, `_1` and `_2`, the first speaks for all.
  if (!stems.has(stem) || (ending !== 'plural' && ending !== '0' && messages.has(`${stem}_0`))) return faults;
  return [faultOf(`The ending "_${ending}"`, 'no count picks it', 'use "_one", "_other" and the like'), ...faults];
}
