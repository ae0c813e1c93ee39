package oracle

import groovy.transform.CompileStatic
import java.util.regex.Pattern
import org.codehaus.groovy.runtime.FormatHelper

/** Values and exceptions as plain data, without whatever differs from one JVM run to the next. */
@CompileStatic
class Description {
    private static final int LONGEST_TEXT = 4000
    private static final Pattern IDENTITY = ~/@[0-9a-f]{5,8}\b|[$]{2}Lambda|[$]Proxy\d|\d_groovyProxy/
    private static final Pattern SUGGESTIONS = ~/(?s)\nPossible solutions: .*/

    static Map of(Object value) {
        String text
        try {
            text = FormatHelper.inspect(value)
        } catch (Throwable ignored) {
            text = null
        }
        [type: value == null ? 'null' : nameOf(value.getClass()), text: text?.length() > LONGEST_TEXT ? null : stable(text)]
    }

    /** The message is left out where it can't be compared, and is null where Java's is. */
    static Map ofThrown(Throwable thrown) {
        Map description = ['throws': nameOf(thrown.getClass())]
        String message = thrown.message == null ? null : SUGGESTIONS.matcher(thrown.message).replaceFirst('')
        if (message == stable(message)) description.put('message', message)
        description
    }

    /** The text, or null if it holds an identity hash or the name of a generated class. */
    static String stable(String text) {
        text == null || IDENTITY.matcher(text).find() ? null : text
    }

    static String nameOf(Class type) {
        type.name.replaceFirst(/[$]{2}Lambda.*/, '\\$\\$Lambda').replaceFirst(/.*([$]Proxy\d+|\d_groovyProxy)$/, '\\$Proxy')
    }
}
