// The functions that the reader's ASTs call. Stored ASTs hold these names.
import type { FunctionTable } from '../../values/contract';
import { i18nextCurrency, i18nextDatetime, i18nextList, i18nextNumber, i18nextRelativetime } from './formats';
import { i18nextTag, i18nextWraps } from './wrappers';

export const i18nextFunctions: FunctionTable = {
  'i18next:currency': i18nextCurrency,
  'i18next:datetime': i18nextDatetime,
  'i18next:list': i18nextList,
  'i18next:number': i18nextNumber,
  'i18next:relativetime': i18nextRelativetime,
  'i18next:tag': i18nextTag,
  'i18next:wraps': i18nextWraps,
};
