import fc from 'fast-check';
import { check } from 'pipelet';
import { complete, hover, tokens } from 'pipelet/editor';
import { icu } from 'pipelet/icu';
import { i18next, mustache, placeholders, runty, shell } from 'pipelet/syntax';
import { expect, test } from 'vitest';
import { SAMPLES, shop } from './shop';

const PIECES =
  `{{ }} {{# {{/ {{> {{#> {{! ~ | ( ) [ ] , : = => . ?. " ' “ \\ { } $ % < \n 1 é 😀 @ as in if each let else when
  lines user l upper sum {{#each_lines_as_l}} {{#match_status}} {n,_plural, other_{`
    .split(/ +/)
    .map((piece) => piece.replaceAll('_', ' '));

const sound = fc.array(fc.constantFrom(...SAMPLES), { minLength: 1, maxLength: 2 }).map((parts) => parts.join(''));
const broken = fc.array(fc.constantFrom(...PIECES, ' '), { maxLength: 14 }).map((parts) => parts.join(''));

/** A prefix of a template, and an offset in it, which is often its end. */
const typing = (templates) =>
  fc.tuple(templates, fc.nat(), fc.nat(), fc.boolean()).map(([template, cut, at, isAtEnd]) => {
    const source = template.slice(0, template.length - (cut % (template.length + 1)));
    return { source, offset: isAtEnd ? source.length : at % (source.length + 1) };
  });

const settings = fc.constantFrom(
  ...[{}, {}, {}, { delimiters: ['{', '}'] }, { delimiters: ['$', '$'] }, { delimiters: ['[', ']'] }],
  ...[icu(), mustache(), i18next(), runty(), shell(), placeholders()].map((syntax) => ({ syntax })),
);

test('for any prefix and any offset, nothing throws and every span is in the text', () => {
  fc.assert(
    fc.property(typing(fc.oneof(sound, broken)), settings, ({ source, offset }, more) => {
      const options = { ...shop, ...more };
      const { from, to } = complete(source, offset, options);
      const { start, end } = hover(source, offset, options) ?? { start: offset, end: offset };
      const edges = tokens(source, options).flatMap((token) => [token.start, token.end - 0.5]);
      for (const rising of [
        [0, from, offset, to],
        [0, start, offset, end],
        [0, ...edges],
      ])
        expect([...rising, source.length]).toEqual([...rising, source.length].sort((one, other) => one - other));
    }),
    { numRuns: 600 },
  );
});

test('accepting a variable or a formatter adds no unknown name', () => {
  let accepted = 0;
  fc.assert(
    fc.property(typing(sound), fc.nat(), ({ source, offset }, pick) => {
      const { from, to, items } = complete(source, offset, shop);
      const names = items.filter(({ kind }) => ['variable', 'property', 'formatter'].includes(kind));
      if (!names.length) return;
      const { label } = names[pick % names.length];
      const result = source.slice(0, from) + label + source.slice(to);
      // Another list has other items, so what is read of them further on is not held against it.
      const isInWord = ({ start, end }) => start < from + label.length && end > from && end <= from + label.length + 1;
      for (const ending of ['', ' }}', ') }}', '" }}', ' as x}}']) {
        const unknown = check(result + ending, shop).filter(
          (each) => /^unknown-(variable|function)$/.test(each.code) && !each.file && isInWord(each),
        );
        expect(unknown).toEqual([]);
      }
      accepted += 1;
    }),
    { numRuns: 300 },
  );
  expect(accepted).toBeGreaterThan(50);
});
