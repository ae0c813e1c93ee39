// The build runs this everyday script, and the code that V8 compiles for it goes into the code cache.
def staff = [
    [name: 'Ines', team: 'web', skills: ['css', 'js'], rate: 41.50, days: 3],
    [name: 'Omar', team: 'ops', skills: ['sh'], rate: 38.25, days: 5],
    [name: 'Yuki', team: 'web', skills: ['js', 'sql'], rate: 44.00, days: 4],
]
def teams = staff.groupBy { it.team }.collectEntries { team, people -> [team, people.sum { it.rate * it.days }] }
def labels = teams.sort { -it.value }.findAll { team, cost -> cost > 0 }.collect { team, cost -> "$team: ${cost / 2}" }
def skills = staff.collectMany { it.skills }.countBy { it }.keySet().toSorted().reverse()
def rows = [staff*.name, staff*.days].transpose().withIndex().collect { row, i -> [i + 1, row[0], row.last()] }
def total = staff.inject(0) { sum, person -> sum + (person.days > 3 ? person.days : 0) }
def words = 'a, b, c, a'.tokenize(',').collect { it.trim().toUpperCase() }.toUnique().collate(2).flatten()

String describe(List items, String separator = ', ') {
    if (!items) return 'none'
    items.take(3).join(separator)
}

def seen = []
for (day in 1..3) seen << day % 2
teams.each { team, cost -> println "$team ${describe(seen.unique())}" }
[labels.first(), skills.size(), rows.find { it[0] == 1 }, total, words.any { it == 'A' }, teams.values().max()]
