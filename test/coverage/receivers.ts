import type { Receiver } from './overloads';

const inPackage = (prefix: string, names: string) => names.split(' ').map((name) => `${prefix}.${name}`);
const lang = (names: string) => inPackage('java.lang', names);
const util = (names: string) => inPackage('java.util', names);
const groovy = (names: string) => inPackage('groovy.lang', names);

const COLLECTIONS = util('ArrayList LinkedHashSet ArrayDeque');
const NUMBERS = [...lang('Integer Long Short Byte Double Float'), ...inPackage('java.math', 'BigInteger BigDecimal')];
const GSTRING = 'org.codehaus.groovy.runtime.GStringImpl';

export const RECEIVERS: Receiver[] = [
  { label: 'Iterable', declaring: lang('Iterable'), concrete: COLLECTIONS },
  { label: 'Collection', declaring: util('Collection'), concrete: COLLECTIONS },
  { label: 'List', declaring: util('List') },
  { label: 'Set', declaring: util('Set') },
  { label: 'SortedSet', declaring: util('SortedSet'), concrete: util('TreeSet') },
  { label: 'Map', declaring: util('Map') },
  { label: 'Map.Entry', declaring: util('Map$Entry') },
  { label: 'Iterator', declaring: util('Iterator') },
  {
    label: 'Arrays',
    declaring: [
      ...lang('Object[] String[]'),
      ...'int long short byte char boolean float double'.split(' ').map((name) => `${name}[]`),
    ],
  },
  { label: 'Ranges', declaring: groovy('Range IntRange NumberRange ObjectRange EmptyRange') },
  { label: 'CharSequence', declaring: lang('CharSequence'), concrete: [...lang('String StringBuilder'), GSTRING] },
  { label: 'String', declaring: lang('String') },
  { label: 'GString', declaring: groovy('GString'), concrete: [GSTRING] },
  { label: 'StringBuilder', declaring: lang('StringBuilder') },
  { label: 'Number', declaring: lang('Number'), concrete: NUMBERS },
  { label: 'Integer to BigDecimal', declaring: NUMBERS },
  { label: 'Character', declaring: lang('Character') },
  { label: 'Closure', declaring: groovy('Closure') },
  { label: 'Pattern', declaring: util('regex.Pattern') },
  { label: 'Matcher', declaring: util('regex.Matcher') },
  { label: 'Object', declaring: lang('Object') },
];
