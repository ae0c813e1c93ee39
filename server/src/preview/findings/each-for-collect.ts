/** `each` gives back its receiver, and drops what its closure gives. */
import { GCollection } from '../../values/collections/collection';
import { known } from '../../values/unknown';
import { linkOf, replace } from './code/edits';
import { onlyComputes } from './code/effects';
import { isRedefined, mayBeForeign, shapeOf } from './code/receivers';
import { fallsOffAnIf, resultsOf } from './code/results';
import { usageOf } from './code/usage';
import type { Rule } from './inquiry';
import { isData, shown } from './run/wording';

export const eachForCollect: Rule = {
  code: 'each-for-collect',
  inspect(inquiry) {
    const { tree, probes, fileName } = inquiry;
    for (const call of tree.methodCalls(['each', 'eachWithIndex'])) {
      const { name, nameSpan, receiver } = call;
      const closure = tree.closureOf(call);
      if (!closure || usageOf(tree, call) !== 'used' || !onlyComputes(tree, closure)) continue;
      if (resultsOf(closure).every(({ kind }) => kind === 'Name' && closure.body.body.length === 1)) continue;

      const better = name === 'each' ? 'collect' : `withIndex()${linkOf(call)}collect`;
      // `collect` would turn a missing `else` into nulls, and only lists and their like have `withIndex`.
      const fixFor = (hasIndex: boolean) =>
        fallsOffAnIf(closure) || (name !== 'each' && !hasIndex)
          ? undefined
          : { title: `Replace with ${better}`, edits: [replace(nameSpan, better)] };
      const message = (receiver: string) =>
        `\`${name}\` drops what its closure computes, and gives back ${receiver} unchanged. \`${better}\` gives the results.`;

      if (!mayBeForeign(tree, receiver, fileName) && (shapeOf(tree, receiver) || !isRedefined(tree, name)))
        inquiry.suspect(nameSpan, message('its receiver'), fixFor(false));
      probes.onResult(call, (items, _args, result) => {
        if (known(items) === null || inquiry.isReported(nameSpan)) return;
        if (!isData(items) || known(result) !== items) return inquiry.clear(nameSpan);
        inquiry.report(nameSpan, message(shown(items)), fixFor(items instanceof GCollection));
      });
    }
  },
};
