import { describe } from 'vitest';
import { fails } from '../outcome';
import { renders } from '../table';

describe('text', () =>
  renders([
    ['', {}, ''],
    ['}} { {', {}, '}} { {'],
    ['\\{{ a }}', {}, '{{ a }}'],
    ['\\\\{{ a }}', { a: 1 }, '\\1'],
    ['\\{{\\{{ a\\b\\', {}, '{{{{ a\\b\\'],
    ["it's {{ a }}'s", { a: 1 }, "it's 1's"],
    ['a{{! it\'s a " note }}b', {}, 'ab'],
    ['{{ !a }}', { a: 0 }, 'true'],
  ]));

describe('trimming', () =>
  renders([
    ['a \n {{~ x }} b', { x: 1 }, 'a1 b'],
    ['a {{ x ~}} \n b', { x: 1 }, 'a 1b'],
    ['a {{~! note ~}} b', {}, 'ab'],
    ['a\n {{~#if 1~}}\n b {{~/if}}', {}, 'ab'],
  ]));

describe('a block tag alone on its line takes the line', () =>
  renders([
    ['a\n\t{{#if 1}} \nb\n{{else}}\nc\n{{/if}}\nd', {}, 'a\nb\nd'],
    ['{{! top }}\r\na\r\n  {{! end }}', {}, 'a\r\n'],
    ['a {{#if 1}}\nb{{/if}}\n', {}, 'a \nb\n'],
    ['{{#if 1}}{{/if}}\n', {}, '\n'],
    [' {{ a }}\n', { a: '' }, ' \n'],
    ['a\n{{> p}}\nb', {}, 'a\nx\nb', { partials: { p: 'x\n' } }],
    ['a\r\n{{> p}}\r\nb', {}, 'a\r\nx\r\nb', { partials: { p: 'x' } }],
    ['a\n{{> p}}\nb', {}, 'a\nb', { partials: { p: '' } }],
  ]));

describe('quotes and spaces', () =>
  renders([
    ['{{ "}}" }}{{ \'}}\' }}', {}, '}}}}'],
    ['{{ "\\u00e9\\n\\t\\/\\\\\\"\\\'" }}', {}, 'é\n\t/\\"\''],
    ['{{ „ja“ }} {{ “yes” }} {{ ‘oui’ }} {{ ”jo” }}', {}, 'ja yes oui jo'],
    ['{{ "it’s “so”" }}', {}, 'it’s “so”'],
    ['{{\u3000a\u202f|\u200bupper\u200f\n}}', { a: 'x' }, 'X'],
    ['{{ "\\d" }}', {}, fails('syntax')],
    ['{{ "a }}', {}, fails('syntax')],
  ]));

describe('names and numbers', () =>
  renders([
    ['{{ $a_1 }}{{ नाम }}{{ 𠮷 }}', { $a_1: 1, नाम: 2, 𠮷: 3 }, '123'],
    ['{{ a.0.1 }} {{ a?.0?.[1] }} {{ 0.1 }} {{ 1e3 }}', { a: [[1, 2]] }, '2 2 0.1 1000'],
    ['{{ 9007199254740993 + 2 }}', {}, '9007199254740995'],
    ['{{ 1e999 }}', {}, fails('syntax')],
  ]));

describe('delimiters', () =>
  renders([
    ['$a$$b$', { a: 1, b: 2 }, '12', { delimiters: ['$', '$'] }],
    ['__a_b__', { a_b: 1 }, '1', { delimiters: ['__', '__'] }],
    ['<% (7 % 4) > 2 %>', {}, 'true', { delimiters: ['<%', '%>'] }],
    ['((max(1, (2))))', {}, '2', { delimiters: ['((', '))'] }],
    ['[#if a[0]]y[/if] \\[', { a: [1] }, 'y [', { delimiters: ['[', ']'] }],
  ]));
