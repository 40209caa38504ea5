import fc from 'fast-check';
import { check, compile, parse, TemplateError } from 'pipelet';
import { load } from 'pipelet/runtime';
import { stdlib } from 'pipelet/stdlib';
import { expect, test } from 'vitest';
import { data, options, policies, templates } from './grammar';
import { outcomeOf } from './outcome';

const PIECES =
  '{{ }} {{# {{/ {{> {{! ~ \\ " \' “ ( ) [ ] | : ? ?? . , = == - ! # if each as else when match let this 0 1.5 n name rows upper \n \r\n \u00a0 \ud83d'.split(
    ' ',
  );
const piece = fc.constantFrom(' ', ...PIECES);

const mutated = fc
  .tuple(
    templates(),
    fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.oneof(piece, fc.constant(''))), { minLength: 1, maxLength: 3 }),
  )
  .map(([source, edits]) =>
    edits.reduce((text, [place, removed, added]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + added + text.slice(at + removed);
    }, source),
  );
const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.array(piece, { size: 'medium' }).map((pieces) => pieces.join('')),
  mutated,
);

/** Fails unless the work gives a result, or an error that is the template's fault and has a place in it. */
function expectOrderly(work, source) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof TemplateError) || error.cause !== undefined) throw error;
    expect(error.frame).not.toBe('');
    if (!error.file) expect(0 <= error.start && error.start <= error.end && error.end <= source.length).toBe(true);
    return undefined;
  }
}

test('any string gives an AST or a TemplateError, under any delimiters', () => {
  const delimiters = fc.constantFrom(['{{', '}}'], ['[', ']'], ['|', '|'], ['"', '"'], ['n', '~'], ['\\', '(']);
  fc.assert(
    fc.property(anyText, delimiters, (source, pair) => {
      const ast = expectOrderly(() => parse(source, { delimiters: pair }), source);
      if (ast) expect(JSON.parse(JSON.stringify(ast))).toStrictEqual(ast);
    }),
  );
});

test('check finds an error in all that does not compile, and never throws', () => {
  fc.assert(
    fc.property(anyText, (source) => {
      const codes = check(source, options).map(({ code }) => code);
      const { code } = outcomeOf(() => compile(source, options));
      if (code) expect(codes).toContain(code);
    }),
  );
});

test('any template gives text or a TemplateError, changes no data and reaches no function', () => {
  fc.assert(
    fc.property(fc.oneof(templates({ wild: true }), mutated), policies, (source, policy) => {
      // The data is frozen, so a write would throw and arrive as a cause.
      const onError = (error) => {
        if (error.cause) throw error.cause;
        return '';
      };
      const text = expectOrderly(
        () => compile(source, { ...options, ...policy, onError: policy.onError && onError })(data),
        source,
      );
      expect(text ?? '').not.toMatch(/native code|\[object |=> .late|undefined|NaN/);
    }),
  );
});

test('an AST renders the same after a trip through JSON', () => {
  const partials = Object.fromEntries(Object.entries(options.partials).map(([name, source]) => [name, parse(source)]));
  fc.assert(
    fc.property(templates(), policies, (source, policy) => {
      const stored = JSON.parse(JSON.stringify(parse(source)));
      const loaded = outcomeOf(() => load(stored, { ...options, ...policy, partials, functions: stdlib })(data));
      expect(loaded).toEqual(outcomeOf(() => compile(source, { ...options, ...policy })(data)));
    }),
  );
});

test('a damaged AST is refused or stays confined', () => {
  const places = (value) =>
    Object.entries(value).flatMap(([key, inner]) => [
      [value, key],
      ...(inner && typeof inner === 'object' ? places(inner) : []),
    ]);
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.constantFrom('constructor', '__proto__', 'this', 'text', 'call', 'embed', undefined),
  );
  fc.assert(
    fc.property(templates(), fc.nat(), junk, (source, place, value) => {
      const ast = parse(source);
      const all = places(ast);
      const [holder, key] = all[place % all.length];
      holder[key] = value;
      try {
        expect(load(ast, { formatters: stdlib, missing: 'empty' })(data)).not.toMatch(/native code|\[object /);
      } catch (error) {
        if (!(error instanceof TemplateError) || error.cause) throw error;
      }
    }),
  );
});
