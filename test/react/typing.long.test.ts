import { expect, test } from 'vitest';
import { typeErrors } from './toolchain';

test('keys, data and wrappers are typed through the provider', () => {
  expect(typeErrors('test/react/typing-client.tsx')).toEqual([]);
});

test('without a registered t, any key and data compile', () => {
  expect(typeErrors('test/react/typing-unregistered.tsx')).toEqual([]);
});
