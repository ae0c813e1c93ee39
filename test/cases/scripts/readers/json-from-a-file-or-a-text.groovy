def teams = readJSON(file: 'data/teams.json', returnPojo: true).teams
def same = readJSON(text: readFile(file: 'data/teams.json', encoding: 'UTF-8')).teams
[teams.collect { it.name }, teams.sum { it.load }, same == teams]
