/** The fields' initial values and the initializer blocks. */
import type { ClassDeclaration } from '../../syntax/ast';
import { Thrown } from '../../values/errors';
import type { Value } from '../../values/object';
import { compileInitializer } from '../compile/routines';
import { defaultValue } from '../dispatch/cast';
import { Cell, FinalCell } from '../frame';
import { Place } from '../place';
import { Abandoned } from '../recovery';
import { cellOf } from './properties';
import { UserClass } from './user-class';

type Step = (self: Value) => unknown;
type Blocks = ClassDeclaration['initializers'];

function stepsOf(type: UserClass, blocks: Blocks, isStatic: boolean): Step[] {
  const { machine } = type.unit;
  const ofFields = [...type.fields.values()].flatMap((field): Step[] => {
    const { initial } = field;
    return initial && field.isStatic === isStatic ? [(self) => machine.store(cellOf(self, field), initial(self))] : [];
  });
  const ofBlocks = blocks.filter((block) => block.isStatic === isStatic);
  return [...ofFields, ...ofBlocks.map(({ body }) => compileInitializer(type, body, isStatic))];
}

export function addInitializers(type: UserClass, blocks: Blocks): void {
  let instanceSteps: Step[] | undefined;
  type.initializeInstance = (instance) => {
    type.isInstantiated = true;
    for (const step of (instanceSteps ??= stepsOf(type, blocks, false))) step(instance);
  };
  type.initializeStatics = () => initializeStatics(type, blocks);
}

/** It happens once, whatever the code that first uses the class may be. */
function initializeStatics(type: UserClass, blocks: Blocks): void {
  const { machine } = type.unit;
  const statics = [...type.fields.values()].filter(({ isStatic }) => isStatic);
  const [inDoubt, { output, peeking }] = [machine.doubt.depth > 0, machine];
  machine.peeking = false;
  machine.undo.suspended(() =>
    machine.doubt.outside(() => {
      for (const field of statics) field.cell = new (field.isFinal ? FinalCell : Cell)(defaultValue(field.type));
      try {
        if (type.shape.superclass instanceof UserClass) type.shape.superclass.initialize();
        for (const step of stepsOf(type, blocks, true)) step(type);
      } catch (thrown) {
        if (!(thrown instanceof Thrown)) throw thrown;
        const place = new Place(type.unit, type.declaration);
        throw new Abandoned(place.cause('broken', `a static initializer of \`${type.simpleName}\` throws`));
      } finally {
        machine.peeking = peeking;
      }
    }),
  );
  if (inDoubt && machine.output !== output) machine.output = null;
  for (const { cell } of statics) machine.host.addGlobal(cell!);
}
