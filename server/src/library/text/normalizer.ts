import { chargeText } from '../../values/heap';
import { unsupported } from '../../values/signal';
import { fn } from '../entries';
import { libraryEnum } from '../enum';
import { Text } from '../params';
import { staticsOn, type Table } from '../table';

const Form = libraryEnum('java.text.Normalizer$Form', ['NFD', 'NFC', 'NFKD', 'NFKC']);

/** The most characters that one can turn into. */
const MAX_GROWTH = 18;

function normalize(text: string, { name }: { name: string }): string {
  chargeText(text.length * MAX_GROWTH);
  // Ordering a run of marks takes quadratic time, and can't be stopped.
  return /\p{M}{200}/u.test(text) ? unsupported('so long a run of combining marks') : text.normalize(name);
}

export const normalizers: Table[] = [
  ...Form.tables,
  staticsOn('java.text.Normalizer', {
    normalize: fn([Text, Form.param], normalize),
    isNormalized: fn([Text, Form.param], (text, form) => normalize(text, form) === text),
  }),
];
