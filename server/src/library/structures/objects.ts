/** java.util.Objects. */
import { outOfBounds } from '../../values/collections/collection';
import { equals, visibleHash } from '../../values/equality';
import { nullPointer } from '../../values/errors';
import { stringOf } from '../../values/gstring';
import { identical } from '../../values/identity';
import { javaText } from '../../values/text';
import { known } from '../../values/unknown';
import { fn } from '../entries';
import { byComparator } from '../iterables/orders';
import { Any, Comparator, Int, nullable, rest, Str } from '../params';
import { Supplier } from '../streams/functions';
import { staticsOn } from '../table';
import { contentHash, deepEquals } from './array-contents';
import { checkFromIndexSize, checkFromToIndex } from './index-checks';

export const objects = staticsOn('java.util.Objects', {
  equals: fn([Any, Any], equals),
  deepEquals: fn([Any, Any], deepEquals),
  hash: fn([rest(Any)], contentHash),
  hashCode: fn([Any], visibleHash),
  toString: [
    fn([Any], javaText),
    fn([Any, nullable(Str)], (value, fallback) => (value === null ? fallback : javaText(value))),
  ],
  compare: fn([Any, Any, Comparator], (left, right, comparator) =>
    identical(left, right) ? 0 : byComparator(comparator)(left, right),
  ),
  isNull: fn([Any], (value) => value === null),
  nonNull: fn([Any], (value) => value !== null),
  requireNonNull: [
    fn([Any], (value) => value ?? nullPointer(null)),
    fn([Any, Str], (value, message) => value ?? nullPointer(message)),
    fn([Any, Supplier], (value, message) => value ?? nullPointer(stringOf(known(message.apply([]))))),
  ],
  requireNonNullElse: fn([Any, Any], (value, fallback) => value ?? fallback ?? nullPointer('defaultObj')),
  requireNonNullElseGet: fn(
    [Any, Supplier],
    (value, fallback) => value ?? known(fallback.apply([])) ?? nullPointer('supplier.get()'),
  ),
  checkIndex: fn([Int, Int], (index, length) => (index >= 0 && index < length ? index : outOfBounds(index, length))),
  checkFromToIndex: fn([Int, Int, Int], checkFromToIndex),
  checkFromIndexSize: fn([Int, Int, Int], checkFromIndexSize),
});
