import { chargeText } from '../../../values/heap';
import type { Value } from '../../../values/object';
import { unsupported } from '../../../values/signal';
import { inspect } from '../../../values/text';
import { known } from '../../../values/unknown';
import { descend } from '../nesting';
import { ConfigObject } from './config-object';

const KEYWORD = new RegExp(
  `^(?:${`abstract as assert boolean break byte case catch char class const continue def default do double else enum extends false
  final finally float for goto if implements import in instanceof int interface long native new null package private
  property protected public return short static strictfp super switch synchronized this throw throws trait transient true try
  void volatile while`.replace(/\s+/g, '|')})$`,
);

function nameOf(key: Value): string {
  return typeof key === 'string' && !key.includes('.') && !KEYWORD.test(key)
    ? key
    : unsupported(`writing the key ${inspect(key)}`);
}

/** A ConfigObject as a script. A block of one entry is written with dots, and an empty one is left out. */
export function configText(config: ConfigObject, prefix = '', depth = 0): string {
  const indent = '\t'.repeat(depth);
  let text = '';
  for (const { key, value } of config) {
    const name = prefix + nameOf(key);
    if (!(known(value) instanceof ConfigObject)) text += `${indent}${name}=${inspect(value)}\n`;
    else text += blockText(name, value as ConfigObject, prefix !== '', depth);
  }
  chargeText(text.length);
  return text;
}

function blockText(name: string, block: ConfigObject, isDotted: boolean, depth: number): string {
  const [first] = block;
  if (!first) return '';
  const inner = known(first.value);
  if (block.size === 1 && !(inner instanceof ConfigObject)) return configText(block, `${name}.`, depth);
  if (block.size === 1 && (inner as ConfigObject).size === 1) {
    descend(name.split('.').length);
    return configText(inner as ConfigObject, `${name}.${nameOf(first.key)}.`, depth);
  }
  // Groovy drops the dotted keys here.
  if (isDotted) return unsupported('writing a block below blocks of one entry');
  const indent = '\t'.repeat(depth);
  return `${indent}${name} {\n${configText(block, '', descend(depth))}${indent}}\n`;
}
