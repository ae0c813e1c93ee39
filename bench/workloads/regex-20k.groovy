def levels = ['INFO', 'WARN', 'ERROR', 'INFO']
def lines = (1..20_000).collect { "10:${it % 60} [${levels[it % 4]}] GET /api/v${it % 3}/items/$it took ${it % 900}ms".toString() }
def entries = lines.findResults { line ->
    def match = line =~ /\[(\w+)\] \w+ (\S+) took (\d+)ms/
    match.find() ? [level: match.group(1), route: match.group(2).replaceAll(/\/\d+$/, '/:id'), ms: match.group(3) as int] : null
}
def slowest = entries.groupBy { it.route }.collectEntries { route, hits -> [route, hits*.ms.max()] }
def errors = lines.grep(~/.*\[ERROR\].*/).collectMany { it.findAll(/\d+/) }.size()
[slowest, errors, lines.count { it ==~ /.* \d{3}ms/ }, lines.collect { it.split(/\s+/).size() }.sum()]
