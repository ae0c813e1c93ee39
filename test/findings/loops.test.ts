import { fires, spares } from './expectations';

const CS = 'def cs = []; ';

fires('shared-loop-variable', [
  [CS + 'for (n in [1, 2]) cs << { «n» }; cs*.call()', 'made when `n` was 1, but reads 2'],
  [CS + 'for (int i = 0; i < 2; i++) { cs.add { -> "n$«i»" } }; cs.collect { it() }'],
  [CS + 'def i = 0; while (i < 2) { cs << { «i» }; i++ }; cs*.call()'],
  [CS + 'for (i = 0; i < 2; i++) cs << { «i» }; cs*.call()'],
  [CS + 'for (n in [1, 2]) { def c = { [0].collect { it + «n» } }; cs << c }; cs*.call()'],
  [
    `def jobs = [:]; for (os in ['a', 'b']) { jobs[os] = { node(«os») { sh os } } }; parallel jobs`,
    `was 'a', but reads 'b'`,
  ],
  [`def jobs = [:]; for (os in params.OS.split()) jobs[os] = { sh «os» }; parallel jobs`, 'runs after its turn'],
  ['def f(xs) { def jobs = [:]; for (int i = 0; i < xs.size(); i++) { jobs["j$i"] = { xs[«i»] } }; jobs }'],
  [`// build.gradle\nfor (n in ['a', 'b']) { task(n) { doLast { println «n» } } }`],
]);

spares('shared-loop-variable', [
  CS + 'for (n in [1, 2]) { def copy = n; cs << { copy } }; cs*.call()',
  CS + '[1, 2].each { n -> cs << { n } }; cs*.call()',
  CS + 'for (n in [1]) cs << { n }; cs*.call()',
  CS + 'for (n in [1, 2]) cs << { n }; cs.size()',
  CS + 'for (n in [1, 2]) cs << { n }(); cs',
  CS + 'for (n in [1, 2]) cs << [3].collect { it * n }; cs',
  CS + 'for (n in [1, 2]) cs << { x -> x }.curry(n); cs*.call()',
  'for (n in [1, 2]) { def show = { n }; show() }',
  'def i = 0; while (i < 2) { def show = { i }; i++; show() }',
  `for (os in ['a', 'b']) { stage(os) { sh os } }; echo 'done'`,
  `for (os in params.OS) { stage(os) { sh os } }; echo 'done'`,
  'for (os in params.OS) { def jobs = [:]; jobs.a = { sh os }; parallel jobs }',
  'def jobs = [:]; for (os in params.OS) { jobs.a = { sh os }; parallel jobs }; echo jobs',
]);

const XS = 'def xs = [1, 2, 3, 4]; ';

fires('modified-while-iterating', [
  [XS + 'xs.«each» { if (it == 1) xs.remove(0) }', 'went from 4 items to 3 during its own iteration'],
  [XS + 'xs.«each» { if (it == 3) xs.remove(0) }', 'That can skip items'],
  [XS + 'try { xs.«collect» { xs << it } } catch (e) { }', 'throws ConcurrentModificationException'],
  [XS + 'for (x in «xs») xs.add(x)'],
  [XS + 'for (x in «xs») if (x == 3) xs.remove(0)'],
  [XS + 'def drop = { xs.remove(0) }; xs.«eachWithIndex» { x, i -> drop() }'],
  [XS + 'xs.«find» { xs.remove(0); false }'],
  [XS + 'xs.each { xs.«each» { xs.remove(0) } }'],
  [XS + 'xs.«each» { if (params.SKIP) xs.remove(0) }'],
  ['def m = [a: 1, b: 2]; m.«each» { k, v -> m.remove(k) }'],
  ['def m = [a: 1, b: 2]; for (k in «m.keySet()») m[k + k] = 0'],
]);

spares('modified-while-iterating', [
  XS + 'xs.toList().each { xs.remove(0) }',
  XS + 'xs.eachWithIndex { x, i -> xs[i] = x * 2 }',
  XS + 'def ys = []; xs.each { ys << it }',
  XS + 'xs.each { xs += it }',
  XS + 'xs.removeAll { it > 1 }',
  XS + 'for (x in xs) if (x == 2) { xs.remove(0); break }',
  XS + 'xs.find { if (it == 2) { xs.remove(0); true } }',
  XS + 'for (rest = xs.iterator(); rest.hasNext();) { rest.next(); rest.remove() }',
  XS + 'while (xs) xs.pop()',
  'def m = [a: 1, b: 2]; m.each { k, v -> m[k] = v + 1 }',
  'def xs = new java.util.concurrent.CopyOnWriteArrayList([1, 2]); xs.each { xs.remove(0) }',
]);
