import { type Diagnostic, diagnosticOf } from '../check/report';
import type { ErrorCode, Span } from '../diagnostics/error';
import { fileError } from '../diagnostics/file';
import { type Catalog, type CatalogMessage, errorInFile } from './catalog';

/** What `pipelet check` reports. */
export interface Finding extends Omit<Diagnostic, 'code'> {
  code: ErrorCode | 'missing-key' | 'stray-key' | 'unknown-key' | 'unbalanced-tag' | 'i18next-form';
  /** The message at fault, in a catalog. */
  key?: string;
  /** All the keys that one finding sums up. */
  keys?: string[];
}

/** A finding in a message, with its span there. Without one it is of the whole message. */
export type Fault = Pick<Finding, 'severity' | 'code' | 'reason'> & Partial<Span>;

const KEYS_SHOWN = 3;

export function findingIn(catalog: Catalog, message: CatalogMessage, fault: Fault): Finding {
  const error = errorInFile(catalog, message, { ...fault, code: 'bad-value' });
  return { ...diagnosticOf(error, fault.severity), code: fault.code, key: message.key };
}

/** One warning for a list of keys. `one` and `several` follow "1 key" and "2 keys". */
export function summaryOf(
  file: string,
  code: Finding['code'],
  keys: string[],
  one: string,
  several: string,
): Finding[] {
  if (!keys.length) return [];
  const examples = keys.slice(0, KEYS_SHOWN).join(', ');
  const rest = keys.length > KEYS_SHOWN ? ` and ${keys.length - KEYS_SHOWN} more, which --json lists` : '';
  const reason = `${keys.length} ${keys.length === 1 ? `key ${one}` : `keys ${several}`}: ${examples}${rest}.`;
  return [{ ...diagnosticOf(fileError(file, 'missing-value', reason), 'warning'), code, keys }];
}
