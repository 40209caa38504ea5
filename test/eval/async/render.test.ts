import { Readable } from 'node:stream';
import { text as readText } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { compile, renderAsync, renderStream, TemplateError } from 'pipelet';
import { describe, expect, test, vi } from 'vitest';
import { data, options, policies, templates } from '../../grammar';
import { fails, outcomeOf } from '../../outcome';

const later = (value) => sleep(1, value);
const never = new Promise(() => {});
const streamed = async (template, values, settings) => readText(renderStream(template, values, settings));

async function settle(work) {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    return { code: error.code, start: error.start, file: error.file };
  }
}

describe('string, parts, async and stream agree', () => {
  test('on generated templates, errors included', async () => {
    const escapes = fc.constantFrom(undefined, 'html');
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(templates(), templates({ wild: true })),
        policies,
        escapes,
        async (source, policy, mode) => {
          const template = outcomeOf(() => compile(source, { ...options, ...policy, escape: mode }));
          fc.pre(!template.code);
          const expected = await settle(() => template(data));
          expect(await settle(() => renderAsync(template, data))).toEqual(expected);
          expect(await settle(() => streamed(template, data))).toEqual(expected);
          // Parts differ by design where a list or an object is printed, which is a bad value in a string.
          if (mode || /bad-value/.test(JSON.stringify(expected))) return;
          const strict = outcomeOf(() => compile(source, { ...options, ...policy, onError: undefined })(data));
          if (strict.code !== 'bad-value' && !policy.onError)
            expect(await settle(() => template.parts(data).join(''))).toEqual(expected);
        },
      ),
    );
  });

  test('when every value in the data, and every partial, is a promise', async () => {
    const promised = (value) => {
      if (typeof value === 'function') return async () => value();
      if (Array.isArray(value)) return Promise.resolve(value.map(promised));
      const isRecord = value && typeof value === 'object';
      return Promise.resolve(
        isRecord ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, promised(inner)])) : value,
      );
    };
    const slow = { formatters: { twice: async () => 2 }, partials: async (name) => options.partials[name] };
    await fc.assert(
      fc.asyncProperty(templates(), policies, async (source, policy) => {
        const expected = await settle(() => compile(source, { ...options, ...policy })(data));
        const template = compile(source, { ...options, ...policy, ...slow });
        expect(await settle(() => renderAsync(template, promised(data)))).toEqual(expected);
        expect(await settle(() => streamed(template, promised(data)))).toEqual(expected);
      }),
    );
  });
});

describe('renderAsync', () => {
  test.each([
    '{{ wait() }}{{ wait() }}{{ wait() }}',
    '{{#each [1, 2, 3] as x}}{{#if 1}}{{ wait() }}{{/if}}{{/each}}',
    '{{ wait() + sum(wait(), a) }}',
    '{{ [this, user, other] | pluck:"a" | sum }}',
    '{{ this | json }}',
    '{{#upper}}{{ a }}{{/upper}}{{> one}}{{> two}}',
  ])('waits side by side in %s', async (source) => {
    // Nothing settles until all three have started, so waiting in turn would hang.
    let open = null;
    const gate = new Promise((resolve) => {
      open = resolve;
    });
    const wait = vi.fn(() => {
      if (wait.mock.calls.length === 3) open('1');
      return gate;
    });
    const template = compile(source, { functions: { wait }, partials: wait });
    await renderAsync(
      template,
      { a: wait, user: { a: wait }, other: { a: wait } },
      { signal: AbortSignal.timeout(5000) },
    );
    expect(wait).toHaveBeenCalledTimes(3);
  });

  test('calls nothing in a branch that is not taken', async () => {
    const functions = { boom: () => expect.unreachable() };
    const source = '{{ a ?? boom() }}{{ a ? 2 : boom() }}{{#if a}}3{{else if boom()}}{{/if}}';
    expect(await renderAsync(compile(source, { functions }), { a: later(1) })).toBe('123');
  });

  test('takes any thenable, an async resolver, and gives functions settled items', async () => {
    // biome-ignore lint/suspicious/noThenProperty: query builders look like this
    const thenable = { then: (resolve) => resolve([later('a'), 'b']) };
    const template = compile('{{ list | glue }}{{ g }}', {
      globals: { g: '!' },
      formatters: { glue: (items) => items.join('') },
    });
    expect(await renderAsync(template, async (name) => (name === 'list' ? thenable : undefined))).toBe('ab!');
    expect(await renderAsync(template, { list: thenable })).toBe('ab!');
  });

  test('reports the first failure in the text, and leaves no rejection unhandled', async () => {
    const unhandled = vi.fn();
    process.on('unhandledRejection', unhandled);
    for (const output of [renderAsync, streamed]) {
      const rejected = (message, delay) => sleep(delay).then(() => Promise.reject(new Error(message)));
      const values = {
        a: rejected('a', 20),
        b: rejected('b', 1),
        deep: [{ c: rejected('c', 1) }],
        f: () => rejected('f', 30),
      };
      const error = await output(compile('{{ a + b }}{{ f }}{{#if a}}{{ deep.0.c }}{{/if}}{{ 1 / 0 }}'), values).catch(
        (thrown) => thrown,
      );
      expect(error).toMatchObject({ code: 'function-failed', cause: { message: 'a' }, column: 4 });
    }
    await sleep(60);
    process.off('unhandledRejection', unhandled);
    expect(unhandled).not.toHaveBeenCalled();
  });

  test('leaves no rejection unhandled inside what a promise, a lazy value or a function gave', async () => {
    const unhandled = vi.fn();
    process.on('unhandledRejection', unhandled);
    const pair = () => [sleep(20, 1), Promise.reject(new Error('second'))];
    for (const source of ['lazy', 'slow', 'promise', 'pair()', 'slowPair()']) {
      const functions = { pair, slowPair: async () => pair() };
      const template = compile(`{{#each ${source} as x}}{{ x }}{{/each}}`, { functions });
      const values = { lazy: pair, slow: functions.slowPair, promise: Promise.resolve(pair()) };
      await expect(streamed(template, values)).rejects.toMatchObject({ cause: { message: 'second' } });
    }
    process.off('unhandledRejection', unhandled);
    expect(unhandled).not.toHaveBeenCalled();
  });

  test('runs a getter once, though it gives a new promise each time', async () => {
    const get = vi.fn(async () => 1);
    const row = Object.defineProperty({}, 'a', { get, enumerable: true });
    const nested = Object.defineProperty({}, 'b', { get: () => ({ c: later(2) }), enumerable: true });
    expect(await renderAsync(compile('{{ row.a }} {{ nested | json }}'), { row, nested })).toBe('1 {"b":{"c":2}}');
    expect(get).toHaveBeenCalledOnce();
  });

  test("settles the items of a piped body's arguments", async () => {
    expect(await renderAsync(compile('{{#f:list}}{{/f}}'), { f: (_, list) => list.join(), list: [later(1)] })).toBe(
      '1',
    );
  });

  test('hands a rejection to onError, in the place of its tag', async () => {
    const template = compile('a{{ f() }}b{{#each list as x}}{{ x }}{{/each}}', {
      functions: { f: () => Promise.reject(1) },
      onError: () => '!',
    });
    expect(await renderAsync(template, { list: [later(1), Promise.reject(2), 3] })).toBe('a!b1!3');
  });

  test('keeps renders of one template apart', async () => {
    const template = compile('{{#each list as x}}{{ x | slow | repeat:n }}{{/each}}', { formatters: { slow: later } });
    const results = await Promise.all([1, 2].map((n) => renderAsync(template, { n, list: ['a', 'b'] })));
    expect(results).toEqual(['ab', 'aabb']);
  });

  test('rejects what is not a template', async () => {
    await expect(renderAsync('{{ a }}', {})).rejects.toMatchObject(fails('bad-option'));
  });
});

describe('renderStream', () => {
  test('runs a tag only when the reader pulls, and stops when it stops', async () => {
    const seen = vi.fn((value) => value);
    const stream = renderStream(
      compile('{{#each range(1, 1000) as n}}<{{ seen(n) }}>{{/each}}', { functions: { seen } }),
      {},
    );
    expect([(await stream.next()).value, seen.mock.calls.length]).toEqual(['<', 0]);
    expect([(await stream.next()).value, seen.mock.calls.length]).toEqual(['1>', 1]);
    await stream.return();
    await sleep(5);
    expect(seen).toHaveBeenCalledOnce();
  });

  test('feeds Node and web streams', async () => {
    const stream = () => renderStream(compile('a{{ b }}c'), { b: later('b') });
    expect([await readText(Readable.from(stream())), await readText(ReadableStream.from(stream()))]).toEqual([
      'abc',
      'abc',
    ]);
  });

  test('sends the text before a failure', async () => {
    const stream = renderStream(compile('a{{ b }}'), {});
    expect((await stream.next()).value).toBe('a');
    await expect(stream.next()).rejects.toMatchObject(fails('missing-value'));
  });
});

describe.each([renderAsync, streamed])('a signal', (output) => {
  const reason = new Error('stop');

  test('that is aborted already runs nothing', async () => {
    const a = vi.fn();
    await expect(output(compile('{{ a }}'), { a }, { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
    expect(a).not.toHaveBeenCalled();
  });

  test('ends a wait, past onError, and nothing is called afterwards', async () => {
    const controller = new AbortController();
    const after = vi.fn();
    const template = compile('{{#if slow}}{{ after() }}{{/if}}{{ never }}', {
      functions: { after },
      onError: () => '',
    });
    const rendering = output(template, { slow: sleep(20, true), never }, { signal: controller.signal });
    sleep(1).then(() => controller.abort(reason));
    await expect(rendering).rejects.toBe(reason);
    await sleep(40);
    expect(after).not.toHaveBeenCalled();
  });
});

test.each([
  '{{ p }}',
  '{{ p.a }}',
  '{{#if p}}{{/if}}',
  '{{ f() }}',
  '{{ lazy }}',
  '{{ list | join }}',
  '{{ list | sum }}',
  '{{ list | glue }}',
  '{{ this | json }}',
  '{{#each list as x}}{{/each}}',
  '{{> p}}',
])('a sync render of %s is async-value', (source) => {
  const p = Promise.resolve(1);
  const template = compile(source, {
    functions: { f: () => Promise.reject(1), glue: String },
    partials: async () => '',
  });
  for (const output of [template, template.parts, template.tagged]) {
    if (output !== template.tagged || source !== '{{ lazy }}') {
      expect(outcomeOf(() => output({ p, list: [p], lazy: async () => 1 }))).toEqual(fails('async-value'));
    }
  }
  expect(outcomeOf(() => compile('{{ a }}')(p))).toEqual(fails('async-value'));
});
