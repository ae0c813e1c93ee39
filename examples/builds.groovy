// A data file needs no sample. Save it, and the hints follow.
import groovy.json.JsonSlurper

def builds = new JsonSlurper().parse(new File('data/builds.json'))

def failures = builds
    .findAll { it.result != 'SUCCESS' }
    .countBy { it.job }

def minutes = builds
    .groupBy { it.job }
    .collectEntries { k, v -> [k, v*.seconds.sum() / 60] }
    .sort { -it.value }

def slowest = builds
    .toSorted { -it.seconds }
    .take(2)
    .collect { "$it.job #$it.number" }
