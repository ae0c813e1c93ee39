/** java.nio's Path, Paths and Files. */
import { ArrayList } from '../../../values/collections/array-list';
import { GIterator } from '../../../values/collections/iterator';
import { illegalArgument } from '../../../values/errors';
import type { Value } from '../../../values/object';
import { fromOutside, unsupported } from '../../../values/signal';
import { Int, param, rest, Stored, Str } from '../../params';
import type { Run } from '../../run';
import { methodsOn, type Overload, overload, staticsOn, type Table } from '../../table';
import { byteArray } from './bytes';
import { CharsetName } from './decode';
import { lineStream } from './inputs';
import { AnyPath, GFile, GPath, isReadable } from './locations';
import { absolutePath, asksDisk, declined, listsFolder } from './outside';

const PathText = param('java.lang.String', (value, run) => new GPath(run, Str.adapt(value, run)!));

/** An overload for a Path, and one for its text. */
const withOther = (body: (run: Run, self: GPath, other: GPath) => Value): Overload<GPath>[] =>
  [AnyPath, PathText].map((Other) => overload([Other], body));

const joined = (run: Run, parts: string[]): GPath => new GPath(run, parts.filter((part) => part !== '').join('/'));

function resolve(run: Run, base: string | null, other: GPath): GPath {
  return base === null || other.isAbsolute ? other : joined(run, [base, other.path]);
}

function subpath(run: Run, { names }: GPath, start: number, end: number): GPath {
  return start < 0 || end <= start || end > names.length ? illegalArgument(null) : joined(run, names.slice(start, end));
}

function normalNames(path: GPath): string[] {
  const kept: string[] = [];
  for (const name of path.names) {
    if (name === '.' || name === '') continue;
    if (name === '..' && kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (name !== '..' || !path.isAbsolute) kept.push(name);
  }
  return kept;
}

function relativize(run: Run, base: GPath, other: GPath): GPath {
  if (base.isAbsolute !== other.isAbsolute) return illegalArgument("'other' is different type of Path");
  const [from, to] = [base.names, other.names];
  if ([...from, ...to].some((name) => /^\.{0,2}$/.test(name))) unsupported('relativize on a path that is not normal');
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return joined(run, [...from.slice(shared).fill('..'), ...to.slice(shared)]);
}

function startsWith({ path }: GPath, { path: start }: GPath): boolean {
  return path === start || (start !== '' && path.startsWith(start === '/' ? start : `${start}/`));
}

function endsWith({ path }: GPath, end: GPath): boolean {
  return path === end.path || (end.path !== '' && !end.isAbsolute && path.endsWith(`/${end.path}`));
}

const paths = methodsOn(AnyPath, {
  getFileName: overload([], (run, self) => (self.path === '/' ? null : new GPath(run, self.name))),
  getParent: overload([], (run, { parent }) => (parent === null ? null : new GPath(run, parent))),
  getRoot: overload([], (run, self) => (self.isAbsolute ? new GPath(run, '/') : null)),
  getNameCount: overload([], (_, self) => self.names.length),
  getName: overload([Int], (run, self, index) => subpath(run, self, index, index + 1)),
  subpath: overload([Int, Int], subpath),
  isAbsolute: overload([], (_, self) => self.isAbsolute),
  normalize: overload([], (run, self) => joined(run, [self.isAbsolute ? '/' : '', ...normalNames(self)])),
  resolve: withOther((run, self, other) => resolve(run, self.path, other)),
  resolveSibling: withOther((run, self, other) => resolve(run, self.parent, other)),
  relativize: overload([AnyPath], relativize),
  startsWith: withOther((_, self, other) => startsWith(self, other)),
  endsWith: withOther((_, self, other) => endsWith(self, other)),
  compareTo: overload([AnyPath], (_, self, other) => self.compareTo(other)),
  iterator: overload([], (_, self) => new GIterator(self.cursor(), [])),
  toFile: overload([], (run, self) => new GFile(run, self.path)),
  ...declined('toAbsolutePath toRealPath toUri', absolutePath),
});

const pathOf: Overload<null> = overload([Str, rest(Str)], (run, _, first, more) => joined(run, [first, ...more]));

/** An overload with a Charset, and one without. */
const decoding = (read: (path: GPath, charset?: string) => Value): Overload<null>[] => [
  overload([AnyPath], (_, __, path) => read(path)),
  overload([AnyPath, CharsetName], (_, __, path, charset) => read(path, charset)),
];

const changing: Overload<null> = overload([AnyPath, rest(Stored)], (_, __, path) => path.change());

const nioFiles = staticsOn('java.nio.file.Files', {
  readString: decoding((path, charset) => path.readText(charset)),
  readAllLines: decoding((path, charset) => new ArrayList(path.newReader(charset).readLines())),
  lines: decoding((path, charset) => lineStream(path.newReader(charset))),
  newBufferedReader: decoding((path, charset) => path.newReader(charset)),
  readAllBytes: overload([AnyPath], (_, __, path) => byteArray(path.bytes())),
  size: overload([AnyPath], (_, __, path) => BigInt(path.bytes().length)),
  exists: overload([AnyPath], (_, __, path) => isReadable(path)),
  isReadable: overload([AnyPath], (_, __, path) => isReadable(path)),
  isRegularFile: overload([AnyPath], (_, __, path) => isReadable(path)),
  notExists: overload([AnyPath], (_, __, path) => !isReadable(path)),
  isDirectory: overload([AnyPath], (_, __, path) => !isReadable(path)),
  write: changing,
  writeString: changing,
  delete: changing,
  deleteIfExists: changing,
  newBufferedWriter: changing,
  newOutputStream: changing,
  ...declined('copy move createFile createDirectory createDirectories', () => fromOutside('it changes a file')),
  ...declined('list walk find newDirectoryStream walkFileTree', listsFolder),
  ...declined(
    'createTempFile createTempDirectory getLastModifiedTime isSymbolicLink isWritable isExecutable',
    asksDisk,
  ),
});

export const pathTables: Table[] = [
  paths,
  nioFiles,
  staticsOn('java.nio.file.Paths', { get: pathOf }),
  staticsOn('java.nio.file.Path', { of: pathOf }),
];
