// What an XML or HTML output must keep to, so that its reader can open it.

import type { TemplateError } from '../diagnostics/error';
import { errorAt, type Origin } from '../diagnostics/position';
import { xmlFaultIn } from '../values/xml';
import { declaredIn } from './encodings';
import { fileError } from './errors';

/** For what no escape has seen: the template's own text, and values that are printed raw. */
export function verifyXml(output: string, file: string): void {
  const fault = xmlFaultIn(output);
  if (fault) throw fileError(file, 'bad-value', `The output ${fault}`);
}

/** An encoding other than UTF-8 that a template declares. */
export interface Declaration {
  /** Whether a reader that believes it would misread this text. */
  garbles(output: string): boolean;
  warning(): TemplateError;
}

export function declarationIn(origin: Origin): Declaration | undefined {
  const declared = declaredIn(origin.source);
  if (!declared || /^utf-?8$/i.test(declared.label)) return undefined;
  const encoding = declared.label;
  const reason = `The output is UTF-8, but this tells its readers that it is ${encoding}. Write UTF-8 here.`;
  return {
    garbles: (output) => /^utf/i.test(encoding) || /[\x80-\uffff]/.test(output),
    warning: () => errorAt(origin, declared, 'bad-value', reason),
  };
}
