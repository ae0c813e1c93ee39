/** The methods of java.io.File that don't read its content. */
import { fromOutside } from '../../../values/signal';
import { nullable, Str } from '../../params';
import { methodsOn, overload, staticsOn, type Table } from '../../table';
import { AnyFile, AnyPath, GFile, isReadable, type Location } from './locations';
import { absolutePath, asksDisk, declined, listsFolder } from './outside';

const outside = methodsOn([AnyFile, AnyPath], {
  ...declined<Location>(
    `append leftShift write setText setBytes newWriter newPrintWriter newOutputStream withWriter withWriterAppend
     withPrintWriter withOutputStream withDataOutputStream withObjectOutputStream renameTo deleteDir
     createParentDirectories`,
    (self) => self.change(),
  ),
  ...declined('eachDir eachDirMatch eachDirRecurse eachFile eachFileMatch eachFileRecurse traverse', listsFolder),
});

const files = methodsOn(AnyFile, {
  getName: overload([], (_, self) => self.name),
  getPath: overload([], (_, self) => self.path),
  getParent: overload([], (_, self) => self.parent),
  getParentFile: overload([], (run, { parent }) => (parent === null ? null : new GFile(run, parent))),
  isAbsolute: overload([], (_, self) => self.isAbsolute),
  toPath: overload([], (_, self) => self.toPath()),
  compareTo: overload([AnyFile], (_, self, other) => self.compareTo(other)),
  exists: overload([], (_, self) => isReadable(self)),
  isFile: overload([], (_, self) => isReadable(self)),
  canRead: overload([], (_, self) => isReadable(self)),
  isDirectory: overload([], (_, self) => !isReadable(self)),
  length: overload([], (_, self) => BigInt(self.bytes().length)),
  ...declined<GFile>('createNewFile delete mkdir mkdirs', (self) => self.change()),
  ...declined('getAbsolutePath getAbsoluteFile getCanonicalPath getCanonicalFile toURI toURL', absolutePath),
  ...declined('list listFiles directorySize', listsFolder),
  ...declined(
    `lastModified isHidden canWrite canExecute getFreeSpace getTotalSpace getUsableSpace deleteOnExit setExecutable
     setReadable setWritable setReadOnly setLastModified`,
    asksDisk,
  ),
});

const statics = staticsOn('java.io.File', {
  new: [
    overload([Str], (run, _, path) => new GFile(run, path)),
    overload(
      [nullable(Str), Str],
      (run, _, parent, name) => new GFile(run, parent === null ? name : `${parent}/${name}`),
    ),
    overload([AnyFile, Str], (_, __, parent, name) => parent.child(name)),
  ],
  ...declined('.separator .separatorChar .pathSeparator .pathSeparatorChar', () =>
    fromOutside('it depends on the operating system'),
  ),
  ...declined('createTempFile createTempDir listRoots', asksDisk),
});

export const fileTables: Table[] = [outside, files, statics];
