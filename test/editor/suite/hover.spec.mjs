import assert from 'node:assert/strict';
import { afterEach, describe, it } from 'mocha';
import { closeAll, eventually, hoverOn, open } from './documents.mjs';

describe('a hover', () => {
  afterEach(closeAll);

  it('on a step has its type, the stages and a table', async () => {
    const document = await open('(1..6).findAll { it > 2 }.groupBy { it % 2 }\n');
    const hover = await eventually(() => hoverOn(document, 'groupBy'), /LinkedHashMap, 2 groups/);
    assert.match(hover, /6 → 4 → 2 groups/);
    assert.match(hover, /\| `\[3, 5]` \|$/m);
  });

  it('on a variable has its value at that place', async () => {
    const document = await open('def xs = [1]\nxs << 2\nxs.sum()\n');
    await eventually(() => hoverOn(document, 'xs.sum'), /\[1, 2]/);
  });

  it('inside a closure counts the runs', async () => {
    const document = await open('[1, 2, 3].collect { n -> n * 10 }\n');
    await eventually(() => hoverOn(document, '* 10'), /run 1 of 3/);
  });
});
