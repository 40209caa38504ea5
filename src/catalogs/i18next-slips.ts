// Slips that i18next's reader lets through, because i18next does.
import type { Ast, Call, Expression } from '../ast/nodes';
import { TemplateError } from '../diagnostics/error';
import { programFor } from '../engine/compile';
import type { ResolvedOptions } from '../engine/options';
import { createTemplate } from '../engine/template';
import { BUILT_IN } from '../syntax/i18next/values';
import { literal, print } from '../syntax/nodes';
import type { Fault } from './findings';
import { nodesIn } from './nodes';

const isFormat = ({ name }: Call) => BUILT_IN.some((format) => name === `i18next:${format}`);

/** Tries the format on a value that it takes. The data may override its options, so a refusal is only a warning. */
function refusedOptions(node: Call, ast: Ast, options: ResolvedOptions): Fault[] {
  const { start, end } = node;
  const sample: Expression = node.name === 'i18next:list' ? { type: 'list', items: [], start, end } : literal(0, node);
  const body = [print({ ...node, args: [sample, ...node.args.slice(1)] }, node)];
  try {
    // The currency may come with the data.
    createTemplate(programFor({ ...ast, body }, { ...options, currency: 'USD', onError: undefined }))({});
    return [];
  } catch (thrown) {
    if (!(thrown instanceof TemplateError)) throw thrown;
    return [{ severity: 'warning', code: 'bad-argument', reason: thrown.reason, start, end }];
  }
}

export function i18nextSlips(ast: Ast | undefined, options: ResolvedOptions): Fault[] {
  return nodesIn(ast).flatMap((node): Fault[] => {
    if (node.type === 'call' && node.named && isFormat(node)) return refusedOptions(node, ast as Ast, options);
    if (node.type !== 'text' || !/\{\{\s*[\p{L}-]/u.test(node.value)) return [];
    const reason = 'A "{{" is not closed, and is printed as it stands. End it with "}}".';
    return [{ severity: 'warning', code: 'syntax', reason, start: node.start, end: node.end }];
  });
}
