import { chargeText } from '../../../values/heap';

const SHORT_ESCAPES = new Map([...'"\\\b\f\n\r\t'].map((character, index) => [character, `\\${'"\\bfnrt'[index]}`]));

const escape = (character: string): string =>
  SHORT_ESCAPES.get(character) ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** A JSON string. Groovy escapes all that is not printable ASCII, unless told to keep it. */
export function quote(text: string, keepsUnicode = false): string {
  chargeText(text.length * 2);
  return `"${text.replace(keepsUnicode ? /["\\]|[^ -\uffff]/g : /["\\]|[^ -~]/g, escape)}"`;
}
