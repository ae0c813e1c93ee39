import { LinkedHashMap } from '../../../values/collections/linked-hash-map';
import type { Value } from '../../../values/object';
import { trim } from '../../text/whitespace';
import { isBlank, parseXml, type XmlName, type XmlSettings } from '../xml/parse';
import { Node } from './node';
import { QName } from './qname';

const nameOf = ({ uri, local, prefix }: XmlName): Value => (uri === '' ? local : new QName(uri, local, prefix));

/** The tree that XmlParser reads. */
export function parseNodes(source: string, settings: XmlSettings): Node {
  let root: Node | undefined;
  let current: Node | null = null;
  parseXml(source, settings, {
    open(name, found) {
      const attributes = new LinkedHashMap();
      for (const attribute of found) attributes.put(nameOf(attribute), attribute.value);
      current = new Node(current, nameOf(name), attributes);
      root ??= current;
    },
    text(text) {
      if (isBlank(text) && (settings.trimsWhitespace || !settings.keepsIgnorableWhitespace)) return;
      current!.children.add(settings.trimsWhitespace ? trim(text) : text);
    },
    close: () => void (current = current!.parent),
  });
  return root!;
}
