/** YamlSlurper goes by way of JSON: keys are text, a fraction passes through a double, and an alias is only its name. */
import type { ParsedNode } from 'yaml';
import { ArrayList } from '../../../values/collections/array-list';
import { toBigDecimal } from '../../../values/numbers/convert';
import { GDouble } from '../../../values/numbers/floating';
import { charge } from '../../../values/heap';
import type { Value } from '../../../values/object';
import { unsupported } from '../../../values/signal';
import { Str } from '../../params';
import { overload } from '../../table';
import { mapOfPairs, SLURPED } from '../forms';
import { decode, UTF_8 } from '../io/decode';
import { ReadReader, ReadStream } from '../io/inputs';
import { AnyFile, AnyPath } from '../io/locations';
import { statelessClass } from '../stateless';
import { yamlDocuments, yamlPackage } from './documents';
import { plainScalar, STRING_TAG } from './scalars';

const decimal = (value: number): Value => (Number.isFinite(value) ? toBigDecimal(new GDouble(value)) : `${value}`);

function valueOf(node: ParsedNode | null): Value {
  const { isAlias, isMap, isSeq } = yamlPackage();
  charge(1);
  if (node === null) return null;
  if (isAlias(node)) return node.source;
  if (isSeq(node)) return new ArrayList(node.items.map(valueOf));
  if (isMap(node))
    return mapOfPairs(
      node.items.map(({ key }) => keyOf(key)),
      node.items.map(({ value }) => valueOf(value)),
      SLURPED,
    );
  const text = String(node.value ?? '');
  if (node.tag === undefined) return node.type === 'PLAIN' ? plainScalar(text, SLURPED, decimal) : text;
  return text !== '' && (node.tag === STRING_TAG || /^!./.test(node.tag))
    ? text
    : unsupported(`the YAML tag ${node.tag}`);
}

function keyOf(node: ParsedNode | null): string {
  return yamlPackage().isScalar(node) ? String(node.value ?? '') : unsupported('a YAML key that is not a scalar');
}

function slurp(text: string): Value {
  const documents = yamlDocuments(text).map(({ contents }) => valueOf(contents));
  return documents.length === 1 ? documents[0]! : new ArrayList(documents);
}

export const yamlSlurper = statelessClass('groovy.yaml.YamlSlurper', {
  parseText: overload([Str], (_, __, text) => slurp(text)),
  parse: [
    ...[AnyFile, AnyPath].map((Source) => overload([Source], (_, __, source) => slurp(decode(source.bytes(), UTF_8)))),
    overload([ReadReader], (_, __, reader) => slurp(reader.wrap())),
    overload([ReadStream], (_, __, stream) => slurp(decode(stream.wrap(), UTF_8))),
  ],
});
