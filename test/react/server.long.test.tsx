import { execFileSync } from 'node:child_process';
import { compile, prepared } from 'pipelet';
import { Template, toReact } from 'pipelet/react';
import { memo } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { scenes } from './scenes';
import { bundle, typeErrors } from './toolchain';

const failure = (code, says) => expect.objectContaining({ code, message: expect.stringMatching(says) });

const Year = ({ children, more }) => children.getUTCFullYear() + more[0].getUTCFullYear();

beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));
afterEach(() => vi.restoreAllMocks());

test.each(scenes)('%s', (_, make, html) => {
  expect(renderToString(make())).toBe(html);
  expect(console.error).not.toHaveBeenCalled();
});

test('raw parts do draw the key warning that these tests look for', () => {
  renderToString(<p>{compile('a{{ b }}').parts({ b: <hr /> })}</p>);
  expect(console.error.mock.calls[0][0]).toContain('"key"');
});

test('options are props', () => {
  const tree = (
    <Template source="{{ n | currency }}{{ gone }}" data={{ n: 5 }} locale="de" currency="EUR" missing="empty" />
  );
  expect(renderToString(tree)).toBe('5,00\u00a0€');
});

test('a source is compiled once for equal options, and the cache forgets old ones', () => {
  const setUp = vi.fn(() => (value) => value);
  const same = prepared(setUp);
  const show = (source) => Template({ source, formatters: { same }, data: { a: 1 } });
  show('{{ a | same }}');
  show('{{ a | same }}');
  expect(setUp).toHaveBeenCalledTimes(1);
  for (let index = 0; index < 3000; index++) show(`${index}`);
  show('{{ a | same }}');
  expect(setUp).toHaveBeenCalledTimes(2);
});

test('the data is not changed, and its functions and getters work as in any render', () => {
  const icon = <hr />;
  const data = Object.freeze({
    icon,
    isSame(given, name) {
      return this === data && given === data && name;
    },
    get twice() {
      return 2;
    },
  });
  expect(Template({ source: '{{ isSame }} {{ twice }}', data })).toBe('isSame 2');
  expect(renderToString(<Template source="{{ icon }}" data={new Map([['icon', icon]])} />)).toBe('<hr/>');
});

test('a component keeps a Date that is its only child, or in a prop', () => {
  expect(
    renderToString(
      toReact([
        <Year key="a" more={[new Date(0)]}>
          {new Date(0)}
        </Year>,
      ]),
    ),
  ).toBe('3940');
});

test('toReact takes what rich gives, and any number of parts', () => {
  expect(toReact(compile('a{{ b }}').rich({ b: 1 }))).toBe('a1');
  expect(toReact(Array(150_000).fill(<hr />))).toHaveLength(150_000);
});

test('an object that has no text is a TemplateError, which onError may replace', () => {
  const props = { source: 'a {{ user }} {{ gone }}', data: { user: {} } };
  expect(() => Template({ ...props, missing: 'empty' })).toThrow(failure('bad-value', /json/));
  expect(renderToString(<Template {...props} onError={({ code }) => <i>{code}</i>} />)).toBe(
    'a <i>bad-value</i> <i>missing-value</i>',
  );
});

test.each([
  [{}, 'bad-option', /either/],
  [{ source: '', template: compile('') }, 'bad-option', /either/],
  [{ template: 'a' }, 'bad-option', /compile\(\)/],
  [{ template: compile(''), locale: 'de' }, 'bad-option', /"locale" to compile/],
  [{ source: '', locle: 'de' }, 'bad-option', /Did you mean "locale"/],
  [{ source: '\n{{#a:"/x"}}b{{/a}}', data: { a: <b /> } }, 'bad-argument', /^2:1 "a" is an element/],
  [{ source: '{{#a}}b{{/a}}', data: { a: memo(Year) } }, 'bad-value', /"a" is not an element/],
])('wrong props are explained: %#', (props, code, says) => {
  expect(() => Template(props)).toThrow(failure(code, says));
});

test('every scene runs with the React of server components, which has no state or effects', async () => {
  const program = await bundle(
    `import * as React from 'react';
     import { scenes } from './test/react/scenes';
     const html = (node) => {
       if (Array.isArray(node)) return node.map(html).join('');
       if (!React.isValidElement(node)) return String(node ?? '');
       // No renderer is running, so any hook would throw.
       if (typeof node.type === 'function') return html(node.type(node.props));
       if (node.type === React.Fragment) return html(node.props.children);
       return '<' + node.type + '>' + html(node.props.children);
     };
     console.log(JSON.stringify({ hasState: 'useState' in React, results: scenes.map(([, make]) => html(make())) }));`,
    { platform: 'node', conditions: ['react-server'] },
  );
  const { hasState, results } = JSON.parse(execFileSync(process.execPath, { input: program, encoding: 'utf8' }));
  const outline = (html) =>
    html
      .replace(/<\/\w+>| href="[^"]*"|\/(?=>)/g, '')
      .replace(/&(lt|gt|amp);/g, (_, name) => ({ lt: '<', gt: '>', amp: '&' })[name]);
  expect(hasState).toBe(false);
  expect(results).toEqual(scenes.map(([, , html]) => outline(html)));
});

test('the props are typed', () => {
  expect(typeErrors('test/react/typing.tsx')).toEqual([]);
});
