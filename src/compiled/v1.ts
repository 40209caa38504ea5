// What generated modules import. People commit those modules, so no name here may go or change its meaning: a change
// needs a v2. It is no API to write against by hand.
export { fail } from '../diagnostics/error';
export {
  attribute as inAttribute,
  jsonEncoded as inJsonEncoded,
  jsonString as inJsonString,
  jsonValue as inJsonValue,
  plainText as inPlainText,
  styleAttribute as inStyleAttribute,
  styleElement as inStyleElement,
  url as inUrl,
  urlEncoded as inUrlEncoded,
  urlFirstSegment as inUrlFirstSegment,
  urlHost as inUrlHost,
  urlList as inUrlList,
  urlPart as inUrlPart,
  urlPath as inUrlPath,
} from '../html/escapes';
export {
  plainCompact,
  plainCurrency,
  plainDate,
  plainDatetime,
  plainNumber,
  plainPercent,
  plainRelative,
  plainTime,
  plainUnit,
} from '../stdlib/intl/plain-functions';
export {
  fastCounter,
  fastDates,
  fastNumbers,
  formatDates,
  formatIsoMinorUnits,
  formatMinorUnits,
  formatNumbers,
  formatPatternDates,
  formatRelativeDates,
  formatZoneNamedDates,
  plainCounter,
  plainDates,
  plainNumbers,
} from '../stdlib/intl/shipped';
export {
  i18nextCurrency,
  i18nextDatetime,
  i18nextList,
  i18nextNumber,
  i18nextRelativetime,
} from '../syntax/i18next/formats';
export { i18nextTag, i18nextWraps } from '../syntax/i18next/wrappers';
export { shellRequired } from '../syntax/shell-required';
export {
  csv as escapeCsv,
  html as escapeHtml,
  json as escapeJson,
  shell as escapeShell,
  url as escapeUrl,
} from '../values/escape';
export { holds } from '../values/operators';
export { readIgnoringCase as ignoringCase } from '../values/read';
export { loopOf } from '../values/sequence';
export { xml as escapeXml } from '../values/xml';
export { each, given, named, placed } from './blocks';
export { calling } from './calling';
export { awaited, call, callWithItems } from './calls';
export { catalog, endingLine, type GeneratedCatalog } from './catalog';
export { among, compare, equals } from './comparisons';
export { isEscaping, printEscaped, printPlaced } from './escaping';
export {
  and,
  choices,
  coalesce,
  compute,
  is,
  itemExpression,
  joined,
  joinedForm,
  listOf,
  or,
  quotedForm,
  same,
} from './expressions';
export { dataField, field, printField } from './fields';
export { formatter } from './formatter';
export { datesBy, formatCategories, formsBy, numbersBy, plainOrdinal, plainPlural } from './intl';
export { i18nextKeys, pluralKeys } from './keys';
export { orEmpty, orKept, print, verbatim } from './output';
export { include, layout, layoutBody, noPartial } from './partials';
export { reference } from './references';
export { expand, section } from './sections';
export { type GeneratedTemplate, renderParts, renderText, withDefaults } from './template';
export { bind, current, member, property, variable } from './variables';
export { escapingArguments, isWrapper, pipe, wrap } from './wrap';
