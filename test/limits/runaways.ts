/** Scripts that would take all time, memory or stack. */
export const RUNAWAYS = {
  'endless loop': 'while (true) {}',
  'endless loop that catches everything':
    'while (true) { try { while (true) {} } catch (Throwable t) {} finally { [1].collect { it } } }',
  'endless growth': 'def xs = []; for (;;) xs << [xs.size()] * 1000',
  'huge range': '(1..2_000_000_000).collect { it }',
  'huge repeat': '([1] * 1_000_000_000).collect { it }',
  'huge index': 'def xs = []; xs[2_000_000_000] = 1; xs.collect { it }',
  'huge array': '(new long[2_000_000_000]).toList()',
  'doubling text': "def s = 'x'; 64.times { s += s }; s.toList()",
  'doubling list': 'def xs = [1]; 60.times { xs = [xs, xs] }; [xs].collect { it }; xs.flatten()',
  'huge power': '[9G].collect { it ** 999_999_999 }',
  'searches past the end of a BitSet': 'def bits = new BitSet(); while (true) bits.nextSetBit(2_000_000_000)',
  permutations: '(1..14).permutations()',
  recursion: 'def f(n) { f(n + 1) }; [1].collect { f(it) }',
  'backtracking regex': "['a' * 60 + '!'].findAll { it ==~ /(a+)+(b*)\\2/ }",
  'list that holds itself': 'def xs = [1]; def ys = [xs]; xs << ys; xs.collect { it }.toSet()',
  'print flood': "while (true) println 'x' * 1000",
  sleep: 'sleep 600_000; Thread.sleep(600_000); [1].collect { it }',
  'deep nesting': `${'['.repeat(50_000)}${']'.repeat(50_000)}`,
  'long chain': `[1]${'.collect { it }'.repeat(20_000)}`,
};
