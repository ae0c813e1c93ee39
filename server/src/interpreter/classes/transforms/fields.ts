/** The transforms that add a field, or change how one gets its value. */
import { fail } from '../../../values/errors';
import type { Value } from '../../../values/object';
import { OBJECT } from '../../../values/types';
import { known } from '../../../values/unknown';
import { capitalize } from '../../dispatch/bean-names';
import { Place } from '../../place';
import { inputAt } from '../../recovery';
import { generate, generateConstructor, generateField, STATIC, store, superCall } from '../members';
import { cellOf } from '../properties';
import { type Field, staticCell, type UserClass } from '../user-class';
import type { Transform } from './annotations';

/** A getter that fills a field for as long as it is null. */
function addLazyGetter(name: string, field: Field, make: (self: Value) => Value): void {
  const read = (self: Value): Value => {
    if (known(cellOf(self, field).value) === null) store(self, field, make(self));
    return cellOf(self, field).value;
  };
  generate(field.owner, `get${capitalize(name)}`, [], read, { isStatic: field.isStatic });
}

export const lazy: Transform<Field> = {
  options: [],
  apply({ owner, name, type, isStatic, initial, declaration }, options) {
    if (owner.declaration?.form !== 'class' || type.name === 'boolean') options.refuse('on this field');
    owner.fields.delete(name);
    const field = generateField(
      owner,
      `$${name}`,
      type.shape.boxed ?? type,
      isStatic ? ['private', 'static'] : ['private'],
    );
    field.declaration = declaration;
    addLazyGetter(name, field, initial ?? (() => owner.unit.machine.construct(type)));
  },
};

export const packageScope: Transform<Field> = {
  options: [],
  apply: (field) => void (field.isProperty = false),
};

export const singleton: Transform<UserClass> = {
  options: ['property', 'lazy', 'strict'],
  apply(type, options) {
    const [name, isLazy] = [options.text('property', 'instance'), options.flag('lazy')];
    const others = [...type.fields.values()];
    const field = generateField(type, name, type, isLazy ? ['private', 'static'] : ['public', 'static', 'final']);
    // The instance is made before the other static fields get their values.
    for (const other of others) if (type.fields.delete(other.name)) type.fields.set(other.name, other);
    const make = () => type.unit.machine.construct(type);
    if (isLazy) addLazyGetter(name, field, make);
    else {
      field.initial = make;
      generate(type, `get${capitalize(name)}`, [], () => staticCell(field).value, STATIC);
    }
    const callSuper = superCall(type);
    generateConstructor(type, [], (self) => {
      callSuper(self, []);
      if (known(staticCell(field).value) === null) return;
      fail('java.lang.RuntimeException', `Can't instantiate singleton ${type.name}. Use ${type.name}.${name}`);
    });
  },
};

export const logger: Transform<UserClass> = {
  options: ['value', 'category'],
  apply(type, options) {
    const { start } = type.declaration!;
    const name = options.text('value', 'log');
    const place = new Place(type.unit, { kind: 'Name', name, start, end: start });
    generateField(type, name, OBJECT, ['private', 'static', 'final'], () => inputAt(place, 'it is a logger'));
  },
};
