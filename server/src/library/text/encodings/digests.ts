/** `md5`, `sha256`, `digest` and java.security.MessageDigest. */
import { charge, chargeText } from '../../../values/heap';
import { Mutable } from '../../../values/object';
import { unsupported } from '../../../values/signal';
import { javaText } from '../../../values/text';
import { declareClass, type GClass } from '../../../values/types';
import { byteArray, Bytes } from '../../data/io/bytes';
import { fn, pure } from '../../entries';
import { lazy } from '../../lazy';
import { instanceParam, Int, param, Str } from '../../params';
import { methodsOn, mutator, staticsOn, type Table } from '../../table';
import { counted } from '../bounds';
import { UTF_8 } from '../charsets';
import { hexOf } from './hex';

type Algorithm = typeof import('@noble/hashes/legacy').md5;

/* eslint-disable @typescript-eslint/no-require-imports -- they load at first use */
const legacy = lazy(() => require('@noble/hashes/legacy') as typeof import('@noble/hashes/legacy'));
const sha2 = lazy(() => require('@noble/hashes/sha2') as typeof import('@noble/hashes/sha2'));
/* eslint-enable @typescript-eslint/no-require-imports */

function algorithmNamed(name: string): Algorithm {
  if (/^MD5$/i.test(name)) return legacy().md5;
  if (/^SHA(-?1)?$/i.test(name)) return legacy().sha1;
  const bits = /^SHA-?(224|256|384|512)$/i.exec(name)?.[1] as '224' | '256' | '384' | '512' | undefined;
  return bits ? sha2()[`sha${bits}`] : unsupported(`the digest ${name}`);
}

const CHUNK = 1 << 16;

export function digestOf(name: string, pieces: readonly Uint8Array[]): Uint8Array {
  const hash = algorithmNamed(name).create();
  for (const piece of pieces) {
    for (let at = 0; at < piece.length; at += CHUNK) {
      charge(16 + (Math.min(piece.length, CHUNK) >> 2));
      hash.update(piece.subarray(at, at + CHUNK));
    }
  }
  return hash.digest();
}

class MessageDigest extends Mutable {
  private pieces: Uint8Array[] = [];

  constructor(readonly algorithm: string) {
    super();
    algorithmNamed(algorithm);
  }

  get type(): GClass {
    return declareClass('java.security.MessageDigest$Delegate$CloneableDelegate', 'java.security.MessageDigest');
  }

  update(bytes: Uint8Array): this {
    chargeText(bytes.length);
    this.writing();
    this.pieces.push(bytes);
    return this;
  }

  reset(): void {
    this.writing();
    this.pieces = [];
  }

  digest(): Uint8Array {
    this.reading();
    const digest = digestOf(this.algorithm, this.pieces);
    this.reset();
    return digest;
  }

  override javaText(): string {
    return unsupported('the text of a MessageDigest');
  }

  override save(): () => void {
    const pieces = this.pieces.slice();
    return () => void (this.pieces = pieces);
  }
}

const TextBytes = param('java.lang.CharSequence', (value) => UTF_8.encode(javaText(value)));
const hexDigest = (bytes: Uint8Array, name: string): string => hexOf(digestOf(name, [bytes]));

export const digests: Table[] = [
  methodsOn([TextBytes, Bytes], {
    md5: pure([], (self) => hexDigest(self, 'MD5')),
    sha256: pure([], (self) => hexDigest(self, 'SHA-256')),
    digest: pure([Str], hexDigest),
  }),
  staticsOn('java.security.MessageDigest', { getInstance: fn([Str], (name) => new MessageDigest(name)) }),
  methodsOn(instanceParam('java.security.MessageDigest', MessageDigest), {
    update: [
      mutator([Bytes], (_, self, bytes) => void self.update(bytes)),
      mutator([Bytes, Int, Int], (_, self, bytes, offset, count) => {
        if (offset < 0 || count < 0) unsupported('a negative position in the bytes to digest');
        self.update(counted(bytes, offset, count, 'java.lang.IllegalArgumentException'));
      }),
    ],
    digest: [
      mutator([], (_, self) => byteArray(self.digest())),
      mutator([Bytes], (_, self, bytes) => byteArray(self.update(bytes).digest())),
    ],
    reset: mutator([], (_, self) => self.reset()),
    getAlgorithm: pure([], (self) => self.algorithm),
    getDigestLength: pure([], (self) => algorithmNamed(self.algorithm).outputLen),
  }),
];
