import type { NumberLiteral } from '../ast';
import type { Token } from '../lexer/token';
import type { Parser } from './parser';

const SMALL_INTEGER = /^(?:0|[1-9]\d{0,8})$/;
const INTEGER = /^(0x[\da-f]+|0b[01]+|\d+)([ilg]?)$/;
const DECIMAL = /^([\d.]+(?:e[+-]?\d+)?)([fdg]?)$/;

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
  const [, digits, suffix] = DECIMAL.exec(text)!;
  const type = suffix === 'f' ? 'Float' : suffix === 'd' ? 'Double' : 'BigDecimal';
  const size = type === 'Float' ? Math.fround(Number(digits)) : Number(digits);
  if (type !== 'BigDecimal' && size === Infinity) p.fail(`The number is too large for a ${type}`, token);
  return { type, digits: sign + digits!.replace(/^\./, '0.') };
}

function integerValue(p: Parser, token: Token, sign: string, digits: string, suffix: string): Value {
  const isOctal = /^0\d/.test(digits);
  if (isOctal && /[89]/.test(digits)) p.fail(`'${token.text}' is not an octal number`, token);
  const magnitude = BigInt(isOctal ? `0o${digits}` : digits);
  const value = sign ? -magnitude : magnitude;
  const fits = (bits: number): boolean => BigInt.asIntN(bits, value) === value;
  if (suffix === 'i' || suffix === 'l') {
    const [type, bits] = suffix === 'i' ? (['Integer', 32] as const) : (['Long', 64] as const);
    // Only a number in base ten must fit; the others wrap.
    const awaitsSign = !sign && p.peek(-2).kind === '-' && magnitude === 1n << BigInt(bits - 1);
    if (!fits(bits) && digits[0] !== '0' && !awaitsSign) p.fail(`The number is too large for the type ${type}`, token);
    return { type, digits: String(BigInt.asIntN(bits, value)) };
  }
  return { type: suffix === 'g' || !fits(64) ? 'BigInteger' : fits(32) ? 'Integer' : 'Long', digits: String(value) };
}
