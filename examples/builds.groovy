// A file of the workspace needs no sample. Save data/builds.json, and the hints follow.
import groovy.json.JsonSlurper

def builds = new JsonSlurper().parse(new File('data/builds.json'))

def failures = builds
    .findAll { it.result != 'SUCCESS' }
    .countBy { it.job }

def minutes = builds
    .groupBy { it.job }
    .collectEntries { job, runs -> [job, runs*.seconds.average() / 60] }
    .sort { -it.value }

def slowest = builds
    .toSorted { -it.seconds }
    .take(2)
    .collect { "$it.job #$it.number" }
