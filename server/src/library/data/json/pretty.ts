import { charge, chargeText } from '../../../values/heap';
import { unsupported } from '../../../values/signal';
import { placeIn } from '../position';
import { unescaped } from './parse';
import { quote } from './quote';

const TOKEN =
  /([ \t\r\n]+)|"([^"\\]*(?:\\.[^"\\]*)*)"|[[\]{},:]|(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?)(?![\w.+-])/y;
const INDENT = '    ';

/** It lays out tokens without checking their order, so an empty list has a blank line inside. */
export function prettyPrint(json: string, keepsUnicode = false): string {
  chargeText(json.length);
  let [text, depth] = ['', 0];
  const newLine = (): string => {
    chargeText(depth * INDENT.length);
    return `\n${INDENT.repeat(depth)}`;
  };
  for (let at = 0; at < json.length; at = TOKEN.lastIndex) {
    charge(1);
    const malformed = (): never => unsupported(`malformed JSON (at ${placeIn(json, at)})`);
    TOKEN.lastIndex = at;
    const [token, space, content] = TOKEN.exec(json) ?? malformed();
    if (content !== undefined) text += quote(unescaped(content) ?? malformed(), keepsUnicode);
    else if (token === '{' || token === '[') {
      depth++;
      text += token + newLine();
    } else if (token === '}' || token === ']') {
      if (--depth < 0) malformed();
      text += newLine() + token;
    } else if (token === ',') text += token + newLine();
    else if (space === undefined) text += token === ':' ? ': ' : token;
  }
  chargeText(text.length);
  return text;
}
