import { fires, spares } from './expectations';

const XS = 'def xs = [3, 1, 2]; ';

fires('discarded-result', [
  [XS + 'xs.«findAll» { it > 1 }; xs', 'The result of `findAll`, [3, 2], is thrown away. It does not change `xs`.'],
  [XS + 'xs.«plus»(4); xs'],
  [XS + 'switch (1) { case 1: xs.«plus»(4); break }; xs'],
  [XS + 'xs «+ 4»; xs'],
  [XS + 'xs «- [1]»; xs'],
  [XS + 'xs.«reverse»(); xs'],
  [XS + 'xs.«sort»(false); xs'],
  [XS + 'xs.«toSorted» { -it }; xs'],
  [XS + 'xs.findAll { it }.«collect» { it * 2 }; xs'],
  [XS + '[4].each { xs.«plus»(it) }; xs'],
  [XS + 'for (n in [4]) { xs.«minus»(n) }; xs'],
  [XS + 'if (xs) { xs.«take»(1) }; xs'],
  ['def m = [b: 1, a: 2]; m.«sort»(); m'],
  ['def m = [b: 2, a: 1]; m.«sort» { it.value }; m'],
  [`def s = ' a '; s.«trim»(); s`],
  [`def s = 'a'; s.«replace»('a', 'b'); s`],
  ['void f(List xs) { xs.«drop»(1) }'],
  ['def f(xs) { xs.«findAll» { it.ok }; xs }', 'The result of `findAll` is thrown away'],
  [`def hosts = params.HOSTS.tokenize(','); hosts.«reverse»(); echo hosts`],
  [`// build.gradle\ndef parts = project.name.tokenize('-'); parts.«drop»(1); println parts`],
]);

spares('discarded-result', [
  XS + 'xs.findAll { it > 1 }',
  XS + 'switch (1) { case 1: xs.plus(4); break }',
  XS + 'xs = xs.findAll { it > 1 }; xs',
  XS + 'xs.sort(); xs.unique(); xs.reverse(true); xs << 1; xs += 2; xs',
  XS + 'xs.collect { println it }; xs',
  XS + 'def out = []; xs.collect { out << it }; out',
  XS + 'def out = []; xs.collect(out) { it }; out',
  XS + 'def sum = 0; xs.findAll { sum += it }; sum',
  XS + 'xs.collect { publish(it) }; xs',
  XS + 'def out = []; xs.collect(out.&add); out',
  XS + 'xs.collect { xs.findAll { n -> n > it } }',
  XS + 'if (xs) xs.take(1) else xs.drop(1)',
  XS + 'def rest = xs.iterator(); rest.drop(1); rest.next()',
  XS + `stage('a') { xs.findAll { it } }`,
  XS + 'try { xs.take(null); assert false } catch (e) { }',
  '[1, 2].collect { it * 2 }\n[3].reverse()\n0',
  `def text = new StringBuilder('ab'); text.reverse(); text`,
  `def m = [a: 1]; m.replace('a', 2); m`,
  'class Bag { def plus(x) { this } }\ndef bag = new Bag(); bag.plus(1); bag + 2; bag',
  'def f(xs) { xs.findAll { it } }\nf([1]); 0',
  'def f(queue, thread) { queue.take(); thread.join(); queue.drop(1); 0 }',
  'def spec(xs) { expect: xs.size() == 1; xs.findAll { it }; true }',
  'exit -1; 0',
  `sh(script: 'ls', returnStdout: true).trim(); 0`,
  '// main.nf\nworkflow { reads.collect { it.id }; reads.view() }',
  'def reads = Channel.of(1); reads.collect { it + 1 }; reads.view()',
  '// build.gradle\njars.findAll { it.name }; files.plus(more); 0',
  'project.tasks.findAll { it.enabled }; 0',
]);

fires('each-for-collect', [
  [XS + 'def ys = xs.«each» { it * 2 }', 'gives back [3, 1, 2] unchanged'],
  [XS + 'xs.«each» { it + 1 }.sum()'],
  [XS + 'println xs.«each» { n -> "n$n" }'],
  [XS + 'def ys = xs.«each» { it = it * 2 }'],
  [XS + 'def ys = xs.«eachWithIndex» { n, i -> n * i }'],
  [XS + 'def twice(n) { n * 2 }\ndef ys = xs.«each» { twice(it) }'],
  [`def ys = [a: 'x'].«each» { k, v -> v.toUpperCase() }`],
  ['def f(xs) { return xs.«each» { it.name } }', 'gives back its receiver'],
  ['def f(xs) { xs.«each» { it.trim() } }'],
  [`def names = params.NAMES.split(',').«each» { it.trim() }`],
]);

spares('each-for-collect', [
  XS + 'def ys = xs.collect { it * 2 }',
  XS + 'xs.each { it * 2 }; xs',
  XS + 'def ys = xs.each { println it }',
  XS + 'def ys = xs.each { assert it > 0 }',
  XS + 'def sum = 0; def ys = xs.each { sum += it }',
  'def ys = [[n: 1]].each { it.n *= 2 }',
  'def ys = [[2, 1]].each { it.sort() }',
  'def ys = [[1]].each { it << 2 }',
  'def f(jobs) { jobs.each { it.start() } }',
  'def f(threads) { threads.each { it.join() } }',
  'class Tree { def each(visit) { visit(1) } }\ndef y = new Tree().each { it * 2 }',
  '// build.gradle\ndef resolved = configurations.each { it.files }',
]);

fires('mutated-receiver', [
  [XS + 'def low = xs.«sort»().first()\nxs.last()', 'from [3, 1, 2] to [1, 2, 3], and line 2 reads it as `xs`'],
  [XS + 'def ys = xs.«sort» { -it }; [xs, ys]'],
  [XS + 'def up = xs.sort(); def down = xs.«sort» { -it }; up.first()', 'reads it as `up`'],
  [XS + 'def ys = xs; xs = xs.«sort»(); ys[0]'],
  [XS + 'def top(list) { list.«sort»().last() }\n[top(xs), xs.first()]'],
  [XS + 'def ys = xs.unique().«sort»(); println xs'],
  ['def xs = [1, 1]; def ys = xs.«unique»(); xs.size() - ys.size()'],
  ['def team = [scores: [2, 1]]; def low = team.scores.«sort»()[0]; team.scores[0]'],
  ['def rows = [[2, 1]]; def lows = rows.collect { it.«sort»()[0] }; rows[0][0]'],
  ['xs = [2, 1]; ys = xs.«sort»(true); xs.join()'],
]);

spares('mutated-receiver', [
  XS + 'xs.sort(); xs.first()',
  XS + 'def first(list) { list[0] }\ndef ys = xs.sort(); def row = [ys: ys]; xs ? first(ys) + row.ys[0] : 0',
  'def rows = [[2, 1]]; rows = rows.collect { it.sort() }; rows[0][0]',
  XS + 'assert xs.sort() == [1, 2, 3]; xs.first()',
  XS + 'while (xs) { xs.sort().each { println it }; xs = xs.tail() }',
  XS + 'xs.unique().sort(); xs.first()',
  XS + 'xs = xs.sort(); xs.first()',
  XS + 'def ys = xs.sort(); def zs = ys; [ys[0], zs[0]]',
  XS + 'def ys = xs.sort(false); xs.first()',
  XS + 'def ys = xs.toSorted(); xs.first()',
  XS + 'def ys = xs.collect().sort(); xs.first()',
  XS + 'def first = xs.first(); def ys = xs.sort(); [first, ys]',
  XS + 'def ys = xs.sort(); [xs.size(), xs.max(), 1 in xs]',
  XS + 'def ordered(list) { list.sort() }\nxs = ordered(xs); xs[0]',
  XS + 'def order(list) { list.sort() }\norder(xs); xs[0]',
  XS + 'def ys = xs.sort(); xs = [9]; xs[0]',
  'def xs = [1, 2]; def ys = xs.sort(); xs.first()',
  'def xs = [2, 1] as Set; def ys = xs.sort(); xs.first()',
  'def m = [b: 1, a: 2]; def sorted = m.sort(); m',
]);

const ODD = 'def odd = [1, 2, 3].«collect» { if (it % 2) it }; ';
const PLAIN = ODD.replace(/[«»]/g, '');

fires('null-from-collect', [
  [ODD + `odd.join(',')`, 'gives [1, null, 3], and line 1 turns a null'],
  [ODD + '"odd: $odd"'],
  [ODD + `'odd: ' + odd`],
  [ODD + 'println odd'],
  [ODD + '"${odd[1]}"'],
  [ODD + `odd.collect { it + '!' }`],
  [ODD + 'odd.reverse().unique().join()'],
  [ODD + 'odd.collect { "n$it" }'],
  [ODD + `for (n in odd) println 'n' + n`],
  [`[1, 2, 3].«collect» { if (it == 1) { return 'a' } else if (it == 2) { 'b' } }.join()`],
  [`[a: 1, b: 0].«collect» { k, v -> if (v) k }.join()`],
]);

spares('null-from-collect', [
  PLAIN + 'odd.size()',
  PLAIN + 'odd.findAll().join()',
  PLAIN + '(odd - null).join()',
  PLAIN + 'odd.removeAll([null]); odd.join()',
  PLAIN + 'odd.each { if (it) println "n$it" }',
  PLAIN + `odd.collect { it ?: '-' }.join()`,
  '[1, 3].collect { if (it % 2) it }.join()',
  '[1, 2].collect { if (it % 2) it else null }.join()',
  '[1, 2].findResults { if (it % 2) it }.join()',
  '[[:]].collect { if (it != null) it.name }.join()',
]);
