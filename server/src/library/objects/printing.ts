import { toText } from '../../values/text';
import { Any, Long } from '../params';
import { methodsOn, overload, staticsOn } from '../table';

export const printing = [
  methodsOn(Any, {
    print: overload([Any], (run, _self, value) => run.print(toText(value))),
    println: [
      overload([], (run) => run.print('\n')),
      overload([Any], (run, _self, value) => run.print(`${toText(value)}\n`)),
    ],
  }),
  // Waiting changes no value.
  staticsOn('java.lang.Object', { sleep: overload([Long], () => null) }),
];
