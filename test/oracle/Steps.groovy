package oracle

import groovy.transform.CompileStatic

/** What the steps of the running script gave. The code that `Probe` inserts calls `enter` and `leave`. */
@CompileStatic
class Steps {
    static class Step {
        int entered
        int left
        Map first
    }

    static Map<String, Step> seen = new LinkedHashMap<>()

    /** Whether describing a step may have run the script's own code, or changed a value. */
    static boolean disturbed

    static void reset() {
        seen = new LinkedHashMap<>()
        disturbed = false
    }

    static Object enter(Object position) {
        Step step = seen.get(position)
        if (step == null) seen.put((String) position, step = new Step())
        step.entered++
        step
    }

    static Object leave(Object entered, Object value) {
        Step step = (Step) entered
        // After recursion or an exception, the first run to end is not the first to begin: no value is kept.
        if (step.left++ == 0 && step.entered == 1) {
            if (!isInert(value, 0)) disturbed = true
            step.first = Description.of(value)
        }
        value
    }

    /** One row for each step that ended: position, runs (null if one threw), and the first run's class and text. */
    static List<List> rows() {
        List<List> rows = []
        for (Map.Entry<String, Step> entry : seen.entrySet()) {
            Step step = entry.value
            if (step.left == 0) continue
            List<Object> row = [(Object) entry.key, step.left == step.entered ? step.left : null]
            if (step.first != null) row.addAll(step.first.values())
            rows.add(row)
        }
        rows
    }

    private static boolean isInert(Object value, int depth) {
        if (value == null) return true
        if (depth > 20) return false
        Class type = value.getClass()
        if (value instanceof Object[]) return allInert(Arrays.asList((Object[]) value), depth)
        if (type.isArray() || value instanceof IntRange) return true
        if (value instanceof GString) return allInert(Arrays.asList(value.values), depth)
        if (!type.name.startsWith('java.') && !type.name.startsWith('groovy.lang.Tuple')) return false
        if (value instanceof Collection) return allInert((Collection) value, depth)
        if (value instanceof Map) return allInert(((Map) value).entrySet(), depth)
        if (value instanceof Map.Entry) return allInert([value.key, value.value], depth)
        value instanceof CharSequence || value instanceof Number || value instanceof Boolean || value instanceof Character
    }

    private static boolean allInert(Collection values, int depth) {
        try {
            for (Object value : values) if (!isInert(value, depth + 1)) return false
            return true
        } catch (ConcurrentModificationException ignored) {
            return false
        }
    }
}
