import { cursorOver } from '../../values/collections/cursor';
import type { Value } from '../../values/object';
import type { Kind } from '../streams/kinds';
import { Stream } from '../streams/stream';

/** Java finds the pieces of a text as it goes, so it does not know their number, and `count()` runs every stage. */
export const pieceStream = (kind: Kind, pieces: Value[]): Stream => new Stream(kind, () => cursorOver(pieces), pieces);
