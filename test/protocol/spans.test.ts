import { expect, test } from 'vitest';
import { afterEdit, editBetween } from '../../server/src/lsp/spans';

test.each([
  ['a «bc» d', 'xa «bc» d'],
  ['a «bc» d', 'a x«bc» d'],
  ['a «bc» d', 'a «bxc» d'],
  ['a «bc» d', 'a «bc»x d'],
  ['a «bc» d', 'a «b» d'],
  ['a «bc» d', '«xyzc» d'],
  ['a-«bc»+d', 'a«»d'],
])('%s becomes %s', (before, after) => {
  const plain = (text: string) => text.replace(/[«»]/g, '');
  const spanIn = (text: string) => ({ start: text.indexOf('«'), end: text.indexOf('»') - 1 });
  expect(afterEdit(spanIn(before), editBetween(plain(before), plain(after)))).toEqual(spanIn(after));
});
