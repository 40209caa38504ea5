// @vitest-environment happy-dom
import { compile } from 'pipelet';
import { Template, toReact } from 'pipelet/react';
import { act, createRef } from 'react';
import { createPortal } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { Counter, failOnWarnings, mount } from './dom';
import { scenes } from './scenes';

failOnWarnings();

test.each(scenes)('renders and hydrates, %s', async (_, make, html) => {
  const { container, show } = mount();
  await show(make());
  expect(container.innerHTML).toBe(html.replaceAll('/>', '>'));

  const served = document.createElement('div');
  served.innerHTML = renderToString(make());
  const onRecoverableError = vi.fn();
  await act(async () => hydrateRoot(served, make(), { onRecoverableError }));
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(served.innerHTML).toBe(container.innerHTML);
});

test('an element keeps its state when text and other elements come and go around it', async () => {
  const { container, show } = mount();
  const source = '{{#if warn}}{{ icon }} Careful: {{/if}}{{#button}}n={{/button}}';
  await show(<Template source={source} data={{ warn: false, icon: <hr />, button: <Counter /> }} />);
  await act(() => container.querySelector('button').click());
  await show(<Template source={source} data={{ warn: true, icon: <hr />, button: <Counter /> }} />);
  expect(container.textContent).toBe(' Careful: n=1');
});

test('keyed elements keep their state when a list is reordered', async () => {
  const { container, show } = mount();
  const template = compile('{{ all | join }}');
  const list = (...names) =>
    toReact(template.parts({ all: names.map((name) => <Counter key={name}>{name}</Counter>) }));
  await show(list('a', 'b'));
  await act(() => container.querySelector('button').click());
  await show(list('b', 'a'));
  expect(container.textContent).toBe('b0, a1');
});

test('refs and portals work', async () => {
  const { container, show } = mount();
  const [ref, elsewhere] = [createRef(), document.createElement('div')];
  const data = { b: <b ref={ref} />, portal: createPortal('away', elsewhere) };
  await show(<Template source="{{#b}}here{{/b}}{{ portal }}" data={data} />);
  expect(ref.current).toBe(container.querySelector('b'));
  expect([container.textContent, elsewhere.textContent]).toEqual(['here', 'away']);
});
