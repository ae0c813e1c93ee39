/** Reads a file that the call names. Unlike a script's data file, it may be anywhere, and may be a pipe. */
import { closeSync, fstatSync, openSync } from 'node:fs';
import { MEGABYTE } from '../sandbox/protocol';
import { problemOf, readUpTo, tooLarge } from '../sandbox/reader';
import { flagOf } from './limits';

export const STANDARD_INPUT = '-';

/** As for Git, a zero byte this near the start makes a file binary. */
const SNIFFED_BYTES = 8000;
/** Below the length at which V8 refuses a string. */
const MAX_BYTES = 256 * MEGABYTE;

type SourceFile = { source: string } | { problem: string };

export function readSourceFile(path: string, sourceMb: number): SourceFile {
  try {
    const descriptor = path === STANDARD_INPUT ? 0 : openSync(path, 'r');
    try {
      return readOpened(descriptor, Math.min(Math.floor(sourceMb * MEGABYTE), MAX_BYTES));
    } finally {
      if (path !== STANDARD_INPUT) closeSync(descriptor);
    }
  } catch (error) {
    return problemOf(error);
  }
}

function readOpened(descriptor: number, maxBytes: number): SourceFile {
  if (fstatSync(descriptor).isDirectory()) return { problem: 'it is a directory; name the files in it' };
  const bytes = readUpTo(descriptor, maxBytes + 1);
  if (/^(fffe|feff)/.test(bytes.toString('hex', 0, 2))) return { problem: 'it is UTF-16 or binary, not UTF-8 text' };
  if (bytes.subarray(0, SNIFFED_BYTES).includes(0)) return { problem: 'it is a binary file' };
  if (bytes.length > maxBytes) {
    return { problem: `${tooLarge(maxBytes).problem}, the size limit that ${flagOf('sourceMb')} sets` };
  }
  // Editors don't count a byte order mark as a column.
  return { source: bytes.toString().replace(/^\ufeff/, '') };
}
