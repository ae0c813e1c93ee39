import groovy.transform.Canonical

enum Tier {
    BASIC(1), PLUS(2), PRO(5)
    final int weight
    Tier(int weight) { this.weight = weight }
}

trait Scored {
    int score() { tier.weight * visits }
}

@Canonical
class Spot {
    int x, y
    Spot plus(Spot other) { new Spot(x + other.x, y + other.y) }
}

class Account implements Scored, Comparable<Account> {
    String name
    Tier tier
    int visits
    Spot home
    int compareTo(Account other) { score() <=> other.score() ?: name <=> other.name }
}

def tiers = Tier.values()
def accounts = (1..20_000).collect {
    new Account(name: "user$it", tier: tiers[it % 3], visits: it * 7 % 101, home: new Spot(it % 13, it % 17))
}
def scores = accounts.groupBy { it.tier }.collectEntries { tier, members -> [tier.name(), members.sum { it.score() }] }
def centre = accounts*.home.inject { a, b -> a + b }
[scores, accounts*.home.toSet().size(), centre.x, accounts.toSorted().takeRight(3)*.name]
