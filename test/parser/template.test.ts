import { describe } from 'vitest';
import { fails } from '../outcome';
import { renders } from '../table';

const shown = { formatters: { show: (...args) => JSON.stringify(args) } };

describe('calls', () =>
  renders([
    ['{{ show:1:"a" }} {{ show 1:2 }} {{ (show "a") }} {{ show() }}', {}, '[1,"a"] [1,2] ["a"] []', shown],
    ['{{ 1 | show:a ?? 2:-3 + 1 }}', {}, '[1,2,-2]', shown],
    ['{{ show(1 | show, [2,],) }}', {}, '["[1]",[2]]', shown],
    ['{{ show(0=1, -1=2, 1.5=3, "a b"=4, in=5) }}', {}, '[{"0":1,"-1":2,"1.5":3,"a b":4,"in":5}]', shown],
    ['{{ show(__proto__=[1], constructor=2) }}', {}, '[{"__proto__":[1],"constructor":2}]', shown],
    ['{{ show(a=1, 2) }}', {}, fails('syntax'), shown],
    ['{{ n -1 }}', { n: 3 }, '2'],
  ]));

describe('keywords are variables where no block is meant', () =>
  renders([
    [
      '{{ when }} {{ when | upper }} {{ if.a }} {{ each[0] }} {{ when ? 1 : 2 }} {{ match }} {{ let }}',
      { when: 'w', if: { a: 1 }, each: [2], match: 3, let: 4 },
      'w W 1 2 1 3 4',
    ],
    ['{{if (a)}}y{{/if}}{{if !a}}n{{/if}}{{each [1] as x}}{{ x }}{{/each}}', { a: 1 }, 'y1'],
    ['{{#match n}} {{when -1}}m{{when 1}}p{{/match}}', { n: -1 }, 'm'],
    ['{{ a.this }} {{ a.true }}', { a: { this: 1, true: 2 } }, '1 2'],
    ['{{#let this = 1}}{{/let}}', {}, fails('syntax')],
  ]));

describe('a whole number alone reads a position', () =>
  renders([
    ['{{0}} {{ 1 }} {{ (1) }} {{ 1 + 0 }} {{ 1.0 }}', ['a', 'b'], 'a b 1 1 1'],
    ['{{0}}', { 0: 'a' }, 'a'],
    ['{{2}}', ['a'], fails('missing-value')],
  ]));

describe('partial names', () =>
  renders([
    [
      '{{> mail/foot-1.html }}{{> "a b" }}{{>x}}',
      {},
      '123',
      { partials: { 'mail/foot-1.html': '1', 'a b': '2', x: '3' } },
    ],
    ['{{> }}', {}, fails('syntax')],
  ]));
