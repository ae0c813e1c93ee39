def settings = readProperties file: 'data/app.properties', defaults: [port: '80', zone: 'us']
[settings.sort(), readCSV(file: 'data/people.csv').collect { it[1] }, fileExists('data/people.csv'),
 libraryResource('data/list.txt').readLines(), file('data/people.csv').readLines().size(), file('data/people.csv').name]
