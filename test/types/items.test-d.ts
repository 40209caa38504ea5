import { compile, evaluate, render, renderAsync } from 'pipelet';
import * as core from 'pipelet/core';
import { stdlib, sum } from 'pipelet/stdlib';
import { test } from 'vitest';

const total = compile('{{ lines | sum(l => l.price * l.quantity * rate) | currency }}');
const lines = [{ title: 'Tea', price: '2.50', quantity: 2, tags: ['hot'] }];

test('an item expression types the items, and its parameter is no variable', () => {
  total({ lines, rate: 1 });
  total({ lines: new Set(lines), rate: 1 });
  total({ lines: () => [], rate: 1 });
  renderAsync(total, { lines: Promise.resolve([{ price: Promise.resolve(1), quantity: 1 }]), rate: 1 });
  // @ts-expect-error
  total({ lines: [{ price: 1 }], rate: 1 });
  // @ts-expect-error
  total({ lines: [{ price: true, quantity: 1 }], rate: 1 });
  // @ts-expect-error
  total({ lines: [{ price: 'free', quantity: 1 }], rate: 1 });
  // @ts-expect-error
  total({ lines: { first: { price: 1, quantity: 1 } }, rate: 1 });
  // @ts-expect-error
  total({ lines });
  // @ts-expect-error
  total({ lines, rate: 1, l: 1 });
});

test('every form of it is read', () => {
  render('{{ xs|map((x,i)=>x*i)|join }} {{ sum(xs, (x) => x) }} {{ max(xs, x => x) }}', { xs: [1] });
  render('{{ lines | sum(l => l.tags | count(t => t == l.title)) }}', { lines });
  render('{{ l | sum(l => l.n) }} {{ lines | sum(l => this.l.length) }}', { l: [{ n: 1 }], lines });
  render('{{#each orders as l}}{{ l.lines | avg(l => l.price) }}{{/each}}', { orders: [{ lines }] });
  evaluate('lines | min(l => l.at)', { lines: [{ at: new Date() }] });
  // @ts-expect-error
  render('{{ xs|map((x,i)=>x*i)|join }}', { xs: [true] });
  // @ts-expect-error
  render('{{#each orders as l}}{{ l.lines | avg(l => l.cost) }}{{/each}}', { orders: [{ lines }] });
  // @ts-expect-error
  compile('{{ lines | map(l => l.title | uper) }}');
  // @ts-expect-error
  compile('{{ name | upper | sum(l => l.price) }}');
  // @ts-expect-error
  compile('{{ lines | map(l => l.title) | upper }}');
});

test('what a test or an order reads is optional, and the items go on', () => {
  const sorted = compile('{{#each lines | sort(l => l.rank, desc=true) as l}}{{ l.title }}{{/each}}');
  const books = compile('{{ items | where(i => i.kind == "book") | sum(i => i.pages) }}');
  sorted({ lines: [{ title: 'Tea' }, { title: 'Jam', rank: 1 }] });
  books({ items: [{ kind: 'book', pages: 1 }, { kind: 'pen' }] });
  render('{{ (lines | find(l => l.on)).title }} {{ lines | some(l => l.price > 1) }}', { lines });
  render('{{#each xs | groupBy(x => x.a) as group}}{{ group.0.b }}{{/each}}', { xs: [{ a: 1, b: 2 }] });
  render('{{ xs | where(x => x.a) | json }}', { xs: [{ a: 1, b: 2 }] });
  render('{{ (lines ?? []) | sum(l => l.price) }}');
  // @ts-expect-error
  sorted({ lines: [{ rank: 1 }] });
  // @ts-expect-error
  books({ items: [{ kind: 'book', pages: true }] });
  // @ts-expect-error
  render('{{#each xs | groupBy(x => x.a) as group}}{{/each}}', { xs: [{ b: 2 }] });
});

test('other functions take one too', () => {
  const apply = (value: number, change: (value: number) => unknown) => change(value);
  render('{{ xs | list(limit=1, more=n => n + " " + word) }}', { xs: ['a'], word: 'more' });
  render('{{ a | apply(x => x * 2) }}', { a: 1 }, { formatters: { apply } });
  render('{{ a | sum(x => x.b) }}', { a: 1 }, { formatters: { sum: apply } });
  // @ts-expect-error
  render('{{ a | apply(x => x * b) }}', { a: 1, b: true }, { formatters: { apply } });
});

test('the core knows a standard function that is registered', () => {
  core.render('{{ lines | sum(l => l.price) }}', { lines }, { formatters: { sum } });
  core.createEngine({ formatters: stdlib }).render('{{ lines | max(l => l.price) }}', { lines });
  // @ts-expect-error
  core.render('{{ lines | sum(l => l.cost) }}', { lines }, { formatters: { sum } });
});
