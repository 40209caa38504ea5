import Decimal from 'decimal.js';
import fc from 'fast-check';
import { compile, safe, text } from 'pipelet';
import { describe, expect, test } from 'vitest';

const later = (value) => new Promise((resolve) => setTimeout(resolve, 1, value));
const failure = (code, says) => expect.objectContaining({ code, message: expect.stringMatching(says) });
const literal = (...strings) => Object.assign(strings, { raw: strings });

describe('layout', () => {
  test('common indentation and the blank first and last line go', () => {
    expect(text`
        one
          two

      three
    `).toBe('  one\n    two\n\nthree');
  });

  test.each([
    ['only one blank line goes at each end', '\n\n  a\n\n', '\na\n'],
    ['text at the backtick does not set the indentation', 'a\n    b\n      c', 'a\nb\n  c'],
    ['an indented first line counts', '  a\n    b', 'a\n  b'],
    ['tabs are indentation', '\n\t\ta\n\t\t\tb\n\t', 'a\n\tb'],
    ['a tab is not a space', '\n \ta\n  b\n', '\ta\n b'],
    ['a line of spaces becomes empty', '\n  a\n       \n  b\n', 'a\n\nb'],
    ['nothing gives nothing', '', ''],
    ['two blank lines give nothing', '\n  ', ''],
  ])('%s', (_, source, expected) => expect(text(literal(source))).toBe(expected));

  test('a written \\n or \\t is content, and does not change the indentation', () => {
    expect(text`
      a\nb
      \tc
    `).toBe('a\nb\n\tc');
  });

  test('a backslash at the end of a line joins it to the next', () => {
    expect(text`
      one \
      line
    `).toBe('one line');
  });

  test('escapes mean what they mean in any literal', () => {
    expect(text`a\`\${\\n\u00e9\u{1F600}\x41\0\b\f\v\r`).toBe(`a\`\${\\n\u00e9\u{1F600}\x41\0\b\f\v\r`);
    expect(text`\X41\U0041\N`).toBe('X41U0041N');
  });

  test('backslashes in the strings of template.tagged stay', () => {
    const [strings, values] = compile('C:\\new {{ a }}').tagged({ a: 1 });
    expect(text(strings, ...values)).toBe('C:\\new 1');
  });

  test('an invalid escape and a call with parentheses are explained', () => {
    expect(() => text`C:\users`).toThrow(failure('syntax', /backslash/));
    expect(() => text('a')).toThrow(failure('bad-value', /without parentheses/));
  });
});

describe('values', () => {
  test('each line of a value is indented like the line that it stands on', () => {
    expect(text`
      a:
        ${'b\n  c\n\nd\r\n\r\ne'}
        - ${'f\ng'} ${'h\ni'}
    `).toBe('a:\n  b\n    c\n\n  d\r\n\r\n  e\n  - f\n  g h\n  i');
  });

  test('a final line break indents only what follows it on the line', () => {
    expect(text`
      a
        ${'b\n'}
        ${'c\n'}d
    `).toBe('a\n  b\n\n  c\n  d');
  });

  test('nested results keep their relative indentation', () => {
    const block = (name, body) => text`
      ${name} {
        ${body}
      }
    `;
    expect(block('a', [block('b', 'c'), 'd'])).toBe('a {\n  b {\n    c\n  }\n  d\n}');
  });

  test('lists and Sets are flattened, and absent items take no line', () => {
    expect(text`${['a', null, [], new Set(['b', () => ['c', undefined]]), '', 0]}`).toBe('a\nb\nc\n\n0');
  });

  test('values become text as they do in a template', () => {
    const values = [
      0,
      false,
      null,
      undefined,
      10n,
      new Date(0),
      new URL('https://a.test'),
      new Decimal('1.5'),
      safe('<'),
    ];
    for (const value of values)
      expect(text`[${value}]`).toBe(compile('[{{ value() }}]', { functions: { value: () => value } })());
  });

  test('a value at the start of the text comes out unchanged', () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'a \n\r\t\\$&') }), (value) => text`${value}` === value),
    );
  });

  test.each([[{}], [new Map()], [Number.NaN], [new Date(Number.NaN)], [Symbol('a')]])(
    '%o is an error that says which value it is',
    (value) => expect(() => text`${1} ${[value]}`).toThrow(failure('bad-value', /^Value 2 /)),
  );

  test('a list that holds itself is an error, but one that is used twice is not', () => {
    const list = ['a'];
    expect(text`${[list, list]}`).toBe('a\na');
    list.push(list, list);
    expect(() => text`${list}`).toThrow(failure('bad-value', /holds itself/));
  });

  test('parts keep objects, and indent them like text', () => {
    const [icon, date] = [{}, new Date(0)];
    const parts = text.parts`
      a ${1}${safe('!')}
        ${[icon, () => date]}
    `;
    expect(parts).toEqual(['a 1!\n  ', icon, '\n  ', date]);
    expect(parts[1]).toBe(icon);
  });
});

describe('promises', () => {
  test('a promise at any depth makes the result a promise', async () => {
    // biome-ignore lint/suspicious/noThenProperty: a thenable of another library
    const thenable = { then: (resolve) => resolve('c') };
    await expect(text`${[() => later([later('a'), () => later('b')]), thenable]}`).resolves.toBe('a\nb\nc');
    await expect(text.parts`a${later({ b: 1 })}`).resolves.toEqual(['a', { b: 1 }]);
  });

  test('values wait side by side', async () => {
    let started = 0;
    const count = async () => {
      started++;
      await later();
      return started;
    };
    expect(await text`${count} ${[count, count]}`).toBe('3 3\n3');
  });

  test('what a function throws is thrown, or rejects the result if there is a promise', async () => {
    const error = new Error('first');
    const broken = () => {
      throw error;
    };
    expect(() => text`${broken}`).toThrow(error);
    // Vitest fails the run if the second rejection goes unhandled.
    await expect(text`${[broken]} ${Promise.reject(new Error('second'))}`).rejects.toBe(error);
    await later();
  });
});
