import type { Value } from '../../../values/object';
import { classNamed, OBJECT } from '../../../values/types';
import { capitalize } from '../../dispatch/bean-names';
import { addInitializers } from '../initializers';
import { addPlainConstructor, generate, generateField, STATIC, store } from '../members';
import { cellOf } from '../properties';
import { type Field, UserClass } from '../user-class';
import type { Options, Transform } from './annotations';
import { propertiesOf } from './state';

function addChainedSetter(field: Field, prefix: string): void {
  const name = prefix ? prefix + capitalize(field.name) : field.name;
  generate(field.owner, name, [field.type], (self, [value = null]) => (store(self, field, value), self));
}

/** What is not given to the builder is set to null or zero, whatever its initial value. */
function addBuilderClass(type: UserClass, properties: Field[], options: Options): void {
  const { unit } = type;
  const name = options.text('builderClassName', `${type.simpleName}Builder`);
  const helper = new UserClass(`${type.name}$${name}`, unit, undefined, undefined);
  Object.assign(helper.shape, { superclass: OBJECT, interfaces: [classNamed('groovy.lang.GroovyObject')] });
  type.nested.set(name, helper);
  const fields = properties.map((property) => generateField(helper, property.name, property.type, ['private']));
  for (const field of fields) addChainedSetter(field, options.text('prefix', ''));
  addPlainConstructor(helper, []);
  addInitializers(helper, []);
  generate(helper, options.text('buildMethodName', 'build'), [], (self): Value => {
    const built = unit.machine.construct(type);
    for (const field of fields) unit.machine.setProperty(built, field.name, cellOf(self, field).value);
    return built;
  });
  generate(type, options.text('builderMethodName', 'builder'), [], () => unit.machine.construct(helper), STATIC);
}

export const builder: Transform<UserClass> = {
  options: 'builderStrategy prefix includes excludes builderClassName builderMethodName buildMethodName'.split(' '),
  apply(type, options) {
    const [strategy = 'DefaultStrategy'] = options.names('builderStrategy', true) ?? [];
    const properties = options.select(propertiesOf(type));
    const hasSetters = [...type.methods.keys()].some((name) => name.startsWith('set'));
    if (hasSetters || properties.some(({ isFinal }) => isFinal)) options.refuse('beside setters or final fields');
    if (strategy === 'DefaultStrategy') return addBuilderClass(type, properties, options);
    if (strategy !== 'SimpleStrategy') options.refuse(`with \`${strategy}\``);
    for (const property of properties) addChainedSetter(property, options.text('prefix', 'set'));
  },
};
