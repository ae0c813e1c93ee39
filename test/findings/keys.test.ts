import { fires, spares } from './expectations';

const N = 'def n = 1; ';

fires('gstring-key', [
  [N + `[k1: 5].«get»("k$n")`, `the GString "k1" is not the String 'k1'`],
  [N + `[k1: 5].«containsKey»("k$n")`],
  [N + `[k1: 5].«getOrDefault»("k$n", 0)`],
  [N + `[k1: 5].«remove»("k$n")`],
  [N + `[k1: 5].«subMap»(["k$n"])`],
  [N + `[a: 'k1'].«containsValue»("k$n")`],
  [N + `[k1: 5].«put»("k$n", 6)`],
  [N + `«"k$n"» in ['k1']`],
  [N + `«"k$n"» !in [k1: 5]`],
  [N + `«'k1'» in ["k$n"].toSet()`],
  [N + `['k1'].«contains»("k$n")`],
  [N + `['k1'].«indexOf»("k$n")`],
  [N + `['k1', 'x'].«containsAll»(['x', "k$n"])`],
  [N + `def m = ["k$n": 5]; m[«'k1'»]`, `the String 'k1' is not the GString "k1"`],
  [N + `def m = ["k$n": 5]; m[«"k$n"»]`],
  [N + `def m = ["k$n": 5]; m.«k1»`],
  [`[1, 2].collectEntries { ["k$it", it] }.«k2»`],
  [N + `switch ("k$n") { case «['k1', 'k2']»: 1 }`],
  [N + `['k1', "k$n"].«groupBy» { it }`, `two keys for one: the String 'k1' and the GString "k1"`],
  [N + `['k1', "k$n"].«countBy» { it }`],
  [N + `['k1', "k$n"].«toSet»()`],
  [N + `new «HashSet»(['k1', "k$n"])`],
  [N + `['k1', "k$n"].«groupBy»({ 0 }, { it })`],
  [N + `['k1', "k$n"] as «Set»`],
  [N + `def seen = ['k1'] as Set; seen.«add»("k$n")`],
  [N + `def seen = ['k1'] as Set; seen << «"k$n"»`],
  [N + `def m = [k1: 1] + «["k$n": 2]»`],
  [`// @sample params.N = 1\ndef hit = «"k\${params.N}"» in ['k1']\n'done'`],
  [N + `def m = [k1: 5]; echo m; m.«get»("k$n"); 'done'`],
]);

spares('gstring-key', [
  N + `[k1: 5]["k$n"]`,
  N + `[k1: 5]."k$n"`,
  N + `[k1: 5].getAt("k$n")`,
  N + `def m = [:]; m["k$n"] = 5; m.k1`,
  N + `[k1: 5].get("k$n".toString())`,
  N + `[k2: 5].get("k$n")`,
  N + `["k$n": 5].get("k$n")`,
  N + `["k$n", "k$n"].groupBy { it }`,
  N +
    `def xs = ['k1']; [xs - "k$n", xs.count("k$n"), xs.intersect(["k$n"]), xs.any { it == "k$n" }, (xs + "k$n").unique()]`,
  N + `(['k1'] as String[]).contains("k$n")`,
  N + `new TreeMap([k1: 5]).get("k$n")`,
  N + `'k1'.contains("k$n")`,
  N + `['k1', "k$n"].contains("k$n")`,
  `['k1'].contains("k\${params.N}")`,
]);

fires('number-key', [
  [`[11L: 'a'][«11»]`, 'the Integer 11 is not the Long 11'],
  [`[1: 'a'].«get»(1.0)`, 'the BigDecimal 1.0 is not the Integer 1'],
  [`[1.0: 'a'].«containsKey»(1.00)`],
  [`[1: 'a'][«4 / 4»]`],
  [`«2L» in [1, 2]`],
  [`«2L» in 1..3`],
  [`[1, 2].«contains»(2d)`],
  [`[1, 2].«indexOf»(2G)`],
  [`[1, 2].«removeAll»([2L])`],
  [`[[1, 2]: 'a'][«[1L, 2]»]`, 'The key [1, 2] is not found'],
  [`def counts = [:].withDefault { 0 }; [1, 1L].each { counts[«it»]++ }`],

  [`[1, 1L].«groupBy» { it }`],
  [`[1.5, 1.50].«countBy» { it }`, 'the BigDecimal 1.5 and the BigDecimal 1.50'],
  [`[1, 1.0].«collectEntries» { [it, 0] }`],
]);

spares('number-key', [
  `[11L: 'a'][11L]`,
  `[11L: 'a'][12]`,
  `[1: 'a']['1']`,
  `[10: 'a'][1.0]`,
  `[1, 2L].groupBy { it }`,
  `[[1] - 1L, [1].count(1L), [1, 1L].unique(), [1] == [1L], [1].intersect([1L])]`,
  `[1L, 0L].remove(1)`,
  `[1, 2].removeAll(1L, 2L)`,
  `[1L, 0L][1]`,
  `[1L, 0L].get(1)`,
  `2.5 in 1..3`,
  `[2 in 1L..3L, (1.0..3.0).contains(2)]`,
  `[1, 1L].contains(1L)`,
]);

fires('duplicate-key', [
  [`['ab', 'ac'].«collectEntries» { [it[0], it] }`, `The key 'a' comes more than once: 'ac' replaces 'ab'`],
  [`['ab', 'ac'].«collectEntries» { [(it[0]): it] }`],
  [`['ab', 'ac'].«collectEntries» { if (it) return [it[0], it]; [:] }`],
  [`[a: 1, b: 1].«collectEntries» { k, v -> [v, k] }`],
  [`[['a', 1], ['a', 2]].«collectEntries»()`],
  [`def entry = { [it % 2, it] }; [1, 3].«collectEntries»(entry)`],
  [`[1, 3].«collectEntries»([:]) { [it % 2, it] }`],
  [`['a', 'b'].«collectEntries» { name -> ['name': name] }`],
  [
    `class P { String name }\n['a', 'b'].«collectEntries» { [1, new P(name: it)] }`,
    `P(name: 'b') replaces P(name: 'a')`,
  ],
  [`@groovy.transform.Canonical class P { int n }\n[1, 2].«collectEntries» { [1, new P(it)] }`],
]);

spares('duplicate-key', [
  `['ab', 'bc'].collectEntries { [it[0], it] }`,
  `['a', 'a'].collectEntries { [it, it.size()] }`,
  `['a', 'a'].collectEntries { [it, [it]] }`,
  `[1, 2].collectEntries { it > 5 ? [it, 1] : [:] }`,
  `['a'].collectEntries([a: 0]) { [it, 1] }`,
  `[1, 2].collect { n -> ['a'].collectEntries { [it, n] } }`,
  `[1, 2].collectEntries { ['a', env[it]] }`,
]);

fires('literal-key', [
  [`['a', 'b'].collectEntries { name -> [«name»: 1] }`, `so the result is ['name':1]`],
  [`['a', 'b'].collectEntries { [«it»: it] }`],
  [`[a: 1].collectEntries { k, v -> return [«k»: v] }`],
  [`[a: 1].collectEntries { k, v -> v ? [«k»: v] : [:] }`],
  [`['a'].collectEntries { def key = it * 2; [«key»: it] }`],
  [`params.NAMES.tokenize(',').collectEntries { name -> [«name»: { sh name }] }`, 'each entry replaces'],
  [`def f(names) { names.collectEntries { name -> [«name»: 1] } }`],
]);

spares('literal-key', [
  `['a'].collectEntries { name -> [(name): 1] }`,
  `['a'].collectEntries { name -> ['name': 1] }`,
  `['a'].collectEntries { name -> [name, [name: name]] }`,
  `['a'].collectEntries { name -> [(name): [name: name]] }`,
  `['a'].collectEntries { name -> def row = [name: name]; [name, row] }`,
  `['a'].collectEntries { name -> build(name: name) }`,
  `['a'].collect { name -> [name: name] }`,
  `def name = 1; ['a'].collectEntries { [name: it] }`,
]);
