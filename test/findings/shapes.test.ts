import { fires, spares } from './expectations';

fires('ragged-transpose', [
  [`[[1, 2], ['a', 'b', 'fig', 'apricot']].«transpose»()`, `dropped 'fig' and 'apricot': the rows have 2 and 4 items`],
  ['[1..9, [1]].«transpose»()', 'dropped 2, 3, 4 and 5 more'],
  ['[[1], [], [2], [3]].«transpose»()', 'the rows have 0 to 1 items'],
  [`[['a'], 'x,y'.split(',')].«transpose»()`],
  ['GroovyCollections.«transpose»([[1], [2, 3]])'],
  ['[[[1], [2, 3]]]*.«transpose»()'],
  ['// @sample rows = [[1], [2, 3]]\nrows.«transpose»()'],
]);

spares('ragged-transpose', [
  '[[1, 2], [3, 4]].transpose()',
  '[].transpose()',
  'def xs = [1, 2, 3]; [xs, xs.tail()].transpose()',
  '[[1], params.XS].transpose()',
]);

fires('tokenize-delimiters', [
  [`'sand and gravel'.«tokenize»(' and ')`, `so 'sand and gravel' gives ['s', 'gr', 'vel']`],
  [`'a:1::b:2'.«tokenize»('::')`],
  [`'a-b->c'.«tokenize»('->')`],
  [`'tools.git'.«tokenize»('.git')`],
  [`'New York, Paris'.«tokenize»(', ')`],
  [`def word = 'AND'; 'A AND B'.«tokenize»(word)`],
  [`['x or yo']*.«tokenize»(' or ')`],
  [`env.GIT_URL.«tokenize»('.git')`, `cuts at each character of '.git', not at the whole`],
  [`def f(text) { text.«tokenize»(' - ') }`],
  [`'a;;c'.«tokenize»(';')[1]`, `drops the empty field of 'a;;c', so index 1 gives 'c', not ''`],
  [`def cells = ',b,c'.«tokenize»(','); cells.get(2)`],
  [`def (a, b, c) = 'a||c'.«tokenize»('|')`],
  [`['a,b,c', 'a,,c'].collect { it.«tokenize»(',') }.collect { it[2] }`],
  [`['a,,c'].collect { it.«tokenize»(',') }.collect { a, b, c -> c }`],
  [`[['x', 'y', 'z'], 'a,,c,d'.«tokenize»(',')].transpose()`],
]);

spares('tokenize-delimiters', [
  `'a, b,c'.tokenize(', ')`,
  `'a, b c'.tokenize(', ')`,
  `'a,b;c'.tokenize(',;')`,
  `'a::b'.tokenize('::')`,
  `'x and y'.tokenize(' and ')`,
  `'banana'.tokenize('aeiou')`,
  `'1x2y3'.tokenize('xy')`,
  `'3h20m'.tokenize('hm')`,
  `'sand and gravel'.split(' and ')`,
  `[params.A.tokenize(', '), params.A.tokenize('\\r\\n'), params.A.tokenize('[]'), params.A.tokenize('NSEW')]`,
  `'a;;c'.tokenize(';')`,
  `'a;;c'.tokenize(';')[0]`,
  `'a;;c'.tokenize(';')[-1]`,
  `'a;b;'.tokenize(';')[1]`,
  `'a   b'.tokenize(' ')[1]`,
  `'https://host/path'.tokenize('/')[1]`,
  `def parts = 'a,,c'.tokenize(','); for (int i = 0; i < parts.size(); i++) println parts[i]`,
]);
