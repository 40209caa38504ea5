import { expect, test } from 'vitest';
import { graphemes } from '../../src/stdlib/graphemes';
import { settingsFor } from './intl/harness';

test('no character that is split without Intl joins its neighbours', () => {
  const segmenter = new Intl.Segmenter('en');
  const isPlain = (text) => {
    const settings = settingsFor();
    graphemes(text, settings);
    return settings.steps === 2 * text.length;
  };
  const plain = Array.from({ length: 0xa000 }, (_, code) => String.fromCharCode(code)).filter(isPlain);
  expect(plain).toEqual(expect.arrayContaining(['é', 'я', '…', '茶']));
  expect(plain.filter((character) => [...segmenter.segment(`a${character}${character}a`)].length !== 4)).toEqual([]);
});
