def (config, second) = readYaml(file: 'data/jobs.yaml')
def inline = readYaml text: 'released: 2020-01-02\nratio: 1e3'
[config.jobs, config.keys, second, config.ports.collect { [it, it.getClass().simpleName] },
 config.defaults.timeout.getClass(), inline.released.time, inline.ratio]
