/** XmlSlurper and XmlParser, which share their settings and their sources. */
import type { Value } from '../../../values/object';
import { fromOutside, unsupported } from '../../../values/signal';
import { classNamed, type GClass } from '../../../values/types';
import { Bool, instanceParam, Str } from '../../params';
import type { Run } from '../../run';
import { methodsOn, mutator, type Overload, overload, staticsOn, type Table } from '../../table';
import { Configurable } from '../configurable';
import { ReadReader, ReadStream } from '../io/inputs';
import { AnyFile, AnyPath, GFile } from '../io/locations';
import { parseNodes } from '../nodes/from-xml';
import { slurp } from './element';
import { rootPath } from './gpath';
import { decodeXml, DISALLOW_DOCTYPE, type XmlSettings } from './parse';

class XmlReader extends Configurable<XmlSettings> {
  constructor(
    readonly type: GClass,
    settings: XmlSettings,
  ) {
    super(settings);
  }
}

function featureChange(feature: string, isOn: boolean): Partial<XmlSettings> {
  if (feature === DISALLOW_DOCTYPE) return { allowsDoctype: !isOn };
  if (feature === 'http://apache.org/xml/features/nonvalidating/load-external-dtd') return { loadsExternalDtd: isOn };
  if (feature === 'http://xml.org/sax/features/namespaces') return { namespaceAware: isOn };
  const isAboutEntities = /^http:\/\/xml\.org\/sax\/features\/external-(general|parameter)-entities$/.test(feature);
  return isAboutEntities ? {} : unsupported(`the XML feature ${feature}`);
}

function bytesAt(run: Run, uri: string): Uint8Array {
  return /[:%#? ]/.test(uri) ? fromOutside('it reads from a URL') : new GFile(run, uri).bytes();
}

const setter = (name: keyof XmlSettings): Overload<XmlReader> =>
  mutator([Bool], (_, self, isOn) => self.change({ [name]: isOn }));
const getter = (name: keyof XmlSettings): Overload<XmlReader> => overload([], (_, self) => self.settings[name]);

function readerClass(className: string, build: (text: string, settings: XmlSettings) => Value): Table[] {
  const create = (validates: boolean, namespaceAware: boolean, allowsDoctype: boolean): Value => {
    if (validates) unsupported('validating XML');
    const others = { loadsExternalDtd: true, keepsIgnorableWhitespace: false, trimsWhitespace: false };
    return new XmlReader(classNamed(className), { namespaceAware, allowsDoctype, ...others });
  };
  return [
    staticsOn(className, {
      new: [
        overload([], () => create(false, true, false)),
        overload([Bool, Bool], (_, __, validates, namespaceAware) => create(validates, namespaceAware, false)),
        overload([Bool, Bool, Bool], (_, __, ...flags) => create(...flags)),
      ],
    }),
    methodsOn(instanceParam(className, XmlReader), {
      parseText: overload([Str], (_, self, text) => build(text, self.settings)),
      parse: [
        overload([AnyFile], (_, self, file) => build(decodeXml(file.bytes()), self.settings)),
        overload([Str], (run, self, uri) => build(decodeXml(bytesAt(run, uri)), self.settings)),
        overload([ReadStream], (_, self, stream) => build(decodeXml(stream.drain()), self.settings)),
        overload([ReadReader], (_, self, reader) => build(reader.drain(), self.settings)),
      ],
      setFeature: mutator([Str, Bool], (_, self, feature, isOn) => self.change(featureChange(feature, isOn))),
      setKeepIgnorableWhitespace: setter('keepsIgnorableWhitespace'),
      isKeepIgnorableWhitespace: getter('keepsIgnorableWhitespace'),
    }),
  ];
}

const SLURPER = 'groovy.xml.XmlSlurper';
const PARSER = 'groovy.xml.XmlParser';
const slurpPath = (text: string, settings: XmlSettings): Value => rootPath(slurp(text, settings));

export const xmlReaders: Table[] = [
  ...readerClass(SLURPER, slurpPath),
  ...readerClass(PARSER, parseNodes),
  methodsOn(instanceParam(SLURPER, XmlReader), {
    parse: overload([AnyPath], (_, self, path) => slurpPath(decodeXml(path.bytes()), self.settings)),
  }),
  methodsOn(instanceParam(PARSER, XmlReader), {
    setTrimWhitespace: setter('trimsWhitespace'),
    isTrimWhitespace: getter('trimsWhitespace'),
    isNamespaceAware: getter('namespaceAware'),
  }),
];
