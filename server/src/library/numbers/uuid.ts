import { failComparison } from '../../values/class-cast';
import { hash } from '../../values/equality';
import { illegalArgument } from '../../values/errors';
import { order, wrapLong } from '../../values/numbers/number';
import { GObject, type Value } from '../../values/object';
import { byChance, unsupported } from '../../values/signal';
import { classNamed, type GClass } from '../../values/types';
import { Bytes } from '../data/io/bytes';
import { fn, pure } from '../entries';
import { instanceParam, Long, Str } from '../params';
import { methodsOn, staticsOn } from '../table';
import { digestOf } from '../text/encodings/digests';

class Uuid extends GObject {
  constructor(
    readonly high: bigint,
    readonly low: bigint,
  ) {
    super();
  }

  get type(): GClass {
    return classNamed('java.util.UUID');
  }

  override equals(other: Value): boolean {
    return other instanceof Uuid && this.compareTo(other) === 0;
  }

  override hashCode(): number {
    return hash(this.high ^ this.low);
  }

  override compareTo(other: Value): number {
    return other instanceof Uuid
      ? order(this.high, other.high) || order(this.low, other.low)
      : failComparison(other, this.type);
  }

  override javaText(): string {
    const hex = [this.high, this.low].map((half) => BigInt.asUintN(64, half).toString(16).padStart(16, '0')).join('');
    return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  }
}

function parse(text: string): Uuid {
  if (text.length > 36) return illegalArgument('UUID string too large');
  if (text.split('-').length !== 5) return illegalArgument(`Invalid UUID string: ${text}`);
  if (!/^\w{8}(-\w{4}){3}-\w{12}$/.test(text) || /[^-\da-f]/i.test(text))
    return unsupported('a UUID in an irregular form');
  const whole = BigInt(`0x${text.replaceAll('-', '')}`);
  return new Uuid(wrapLong(whole >> 64n), wrapLong(whole));
}

/** The MD5 of the name, with the bits of version 3 and of the standard variant. */
function named(name: Uint8Array): Uuid {
  const hash = new DataView(digestOf('MD5', [name]).slice().buffer);
  hash.setUint8(6, (hash.getUint8(6) & 0x0f) | 0x30);
  hash.setUint8(8, (hash.getUint8(8) & 0x3f) | 0x80);
  return new Uuid(hash.getBigInt64(0), hash.getBigInt64(8));
}

const AnyUuid = instanceParam('java.util.UUID', Uuid);

export const uuids = [
  staticsOn('java.util.UUID', {
    new: fn([Long, Long], (high, low) => new Uuid(high, low)),
    fromString: fn([Str], parse),
    nameUUIDFromBytes: fn([Bytes], named),
    randomUUID: fn([], () => byChance('a random UUID')),
  }),
  methodsOn(AnyUuid, {
    getMostSignificantBits: pure([], (self) => self.high),
    getLeastSignificantBits: pure([], (self) => self.low),
    version: pure([], (self) => Number((self.high >> 12n) & 15n)),
    variant: pure([], (self) => [0, 0, 0, 0, 2, 2, 6, 7][Number((self.low >> 61n) & 7n)]!),
    compareTo: pure([AnyUuid], (self, other) => self.compareTo(other)),
  }),
];
