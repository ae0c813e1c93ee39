import type { GArray } from '../../../values/collections/array';
import { GObject, type Value } from '../../../values/object';
import { unsupported } from '../../../values/signal';
import { declareClass, type GClass } from '../../../values/types';
import { Bytes } from '../../data/io/bytes';
import type { Run } from '../../run';

/** The Writable that `encodeBase64` and `encodeHex` give. It encodes the array as it is when the text is read. */
export class EncodedText extends GObject {
  readonly type: GClass;

  /** `ordinal` tells Groovy's two anonymous classes apart. */
  constructor(
    private readonly run: Run,
    ordinal: 1 | 2,
    private readonly bytes: GArray,
    private readonly encode: (bytes: Uint8Array) => string,
  ) {
    super();
    this.type = declareClass(`org.codehaus.groovy.runtime.EncodingGroovyMethods$${ordinal}`, 'groovy.lang.Writable');
  }

  override javaText(): string {
    const { bytes, encode, run } = this;
    return bytes.items.includes(null) ? unsupported('encoding a null Byte') : encode(Bytes.adapt(bytes, run)!);
  }

  override parts(): Iterable<Value> {
    return [this.bytes];
  }
}
