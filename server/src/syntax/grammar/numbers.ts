import type { NumberLiteral } from '../ast';
import type { Token } from '../lexer/token';
import type { Parser } from './parser';

const SMALL_INTEGER = /^(?:0|[1-9]\d{0,8})$/;
const INTEGER = /^(0x[\da-f]+|0b[01]+|\d+)([ilg]?)$/;
const DECIMAL = /^([\d.]+(?:e[+-]?\d+)?)([fdg]?)$/;
const HEX_FLOAT = /^0x([\da-f]*)\.?([\da-f]*)p([+-]?\d+)([fd]?)$/;

type Value = Pick<NumberLiteral, 'type' | 'digits'>;

/** The number that `token` spells. With `minus`, the sign is part of it: `-2147483648` is an Integer. */
export function numberLiteral(p: Parser, token: Token, minus?: Token): NumberLiteral {
  const { type, digits } = valueOf(p, token, minus ? '-' : '');
  return { kind: 'Number', type, digits, start: (minus ?? token).start, end: token.end };
}

function valueOf(p: Parser, token: Token, sign: string): Value {
  if (SMALL_INTEGER.test(token.text)) return { type: 'Integer', digits: token.text === '0' ? '0' : sign + token.text };
  const written = token.text.toLowerCase();
  if ((written.startsWith('0x') ? /_(?![\da-f_])|x_/ : /_(?![\d_])|b_/).test(written)) {
    p.fail('An underscore in a number must stand between digits', token);
  }
  const text = written.replaceAll('_', '');
  const integer = INTEGER.exec(text);
  if (integer) return integerValue(p, token, sign, integer[1]!, integer[2]!);
  const decimal = DECIMAL.exec(text);
  if (decimal) return { type: decimalType(decimal[2]!), digits: sign + decimal[1]!.replace(/^\./, '0.') };
  const hex = HEX_FLOAT.exec(text) ?? p.fail(`'${token.text}' is not a number`, token);
  const value = parseInt(hex[1]! + hex[2]!, 16) * 2 ** (Number(hex[3]) - 4 * hex[2]!.length);
  return { type: hex[4] === 'f' ? 'Float' : 'Double', digits: sign + String(value) };
}

function decimalType(suffix: string): Value['type'] {
  return suffix === 'f' ? 'Float' : suffix === 'd' ? 'Double' : 'BigDecimal';
}

function integerValue(p: Parser, token: Token, sign: string, digits: string, suffix: string): Value {
  const isOctal = /^0\d/.test(digits);
  if (isOctal && /[89]/.test(digits)) p.fail(`'${token.text}' is not an octal number`, token);
  const magnitude = BigInt(isOctal ? `0o${digits}` : digits);
  const value = sign ? -magnitude : magnitude;
  if (suffix === 'i') return { type: 'Integer', digits: String(BigInt.asIntN(32, value)) };
  if (suffix === 'l') return { type: 'Long', digits: String(BigInt.asIntN(64, value)) };
  const fits = (bits: number): boolean => suffix === '' && BigInt.asIntN(bits, value) === value;
  return { type: fits(32) ? 'Integer' : fits(64) ? 'Long' : 'BigInteger', digits: String(value) };
}
