import type { ClassDeclaration } from '../../syntax/ast';
import { GArray } from '../../values/collections/array';
import { cursorOver } from '../../values/collections/cursor';
import { illegalArgument, nullPointer } from '../../values/errors';
import type { Value } from '../../values/object';
import { javaText } from '../../values/text';
import { STRING } from '../../values/types';
import { compileConstantArguments } from '../compile/routines';
import { CallSite } from '../dispatch/call-site';
import { addField, generate } from './define';
import { Instance } from './instance';
import { runConstructor } from './instantiate';
import { staticCell, type UserClass } from './user-class';

class EnumConstant extends Instance {
  constructor(
    type: UserClass,
    readonly name: string,
    readonly ordinal: number,
  ) {
    super(type);
  }
}

export function addEnumMembers(type: UserClass, { constants }: ClassDeclaration): void {
  const { unit } = type;
  const constantField = (name: string) =>
    addField(type, {
      ...constants[0]!,
      kind: 'Field',
      name,
      nameSpan: constants[0]!,
      modifiers: ['public', 'static', 'final'],
      annotations: [],
    });
  const fields = constants.map(({ name }) => constantField(name));
  const bounds =
    constants.length > 0 ? ['MIN_VALUE', 'MAX_VALUE'].filter((name) => !type.fields.has(name)).map(constantField) : [];
  const all = (): Value[] => fields.map((field) => staticCell(field).value);
  type.cursor = () => cursorOver(all());

  type.initializeStatics = () => {
    constants.forEach((constant, ordinal) => {
      const own = constant.body ? unit.defineAnonymous(constant.body, type, type, constant.args.length) : type;
      const instance = new EnumConstant(own, constant.name, ordinal);
      const site = new CallSite(unit.machine, unit, constant, 'new');
      runConstructor(site, own, instance, compileConstantArguments(type, constant.args));
      fields[ordinal]!.cell!.value = instance;
    });
    for (const { name, cell } of bounds) cell!.value = all().at(name === 'MIN_VALUE' ? 0 : -1)!;
  };

  const method = (name: string, answer: (self: EnumConstant) => Value) =>
    generate(type, name, [], (self) => answer(self as EnumConstant));
  method('name', ({ name }) => name);
  method('toString', ({ name }) => name);
  method('ordinal', ({ ordinal }) => ordinal);
  method('getDeclaringClass', () => type);
  method('next', ({ ordinal }) => all()[(ordinal + 1) % fields.length]!);
  method('previous', ({ ordinal }) => all().at(ordinal - 1)!);
  generate(
    type,
    'compareTo',
    [type],
    (self, [other]) => (self as EnumConstant).ordinal - (other instanceof EnumConstant ? other.ordinal : nullPointer()),
  );
  generate(type, 'values', [], () => new GArray(type, all()), true);
  const valueOf = (_: Value, [given = null]: Value[]) => {
    const name = given === null ? nullPointer('Name is null') : javaText(given);
    const index = constants.findIndex((constant) => constant.name === name);
    return index < 0 ? illegalArgument(`No enum constant ${type.name.replaceAll('$', '.')}.${name}`) : all()[index]!;
  };
  generate(type, 'valueOf', [STRING], valueOf, true);
}
