package oracle

import groovy.transform.CompileStatic
import org.codehaus.groovy.ast.ClassCodeExpressionTransformer
import org.codehaus.groovy.ast.ClassHelper
import org.codehaus.groovy.ast.ClassNode
import org.codehaus.groovy.ast.expr.*
import org.codehaus.groovy.classgen.GeneratorContext
import org.codehaus.groovy.control.CompilePhase
import org.codehaus.groovy.control.SourceUnit
import org.codehaus.groovy.control.customizers.CompilationCustomizer

/** Wraps each step of a script so that `Steps` notes its value under the position of its name. */
@CompileStatic
class Probe extends CompilationCustomizer {
    final Set<String> names
    boolean changedCode

    Probe(Set<String> names) {
        super(CompilePhase.CANONICALIZATION)
        this.names = names
    }

    void call(SourceUnit unit, GeneratorContext context, ClassNode node) {
        new ClassCodeExpressionTransformer() {
            protected SourceUnit getSourceUnit() { unit }

            Expression transform(Expression expression) {
                if (expression instanceof ClosureExpression) {
                    expression.code.visit(this)
                    return expression
                }
                Expression inner = expression?.transformExpression(this)
                expression instanceof MethodCallExpression ? wrap(expression, inner) : inner
            }
        }.visitClass(node)
    }

    Expression wrap(MethodCallExpression call, Expression inner) {
        Expression name = call.method
        if (call.implicitThis || name.lineNumber < 1 || !names.contains(call.methodAsString)) return inner
        changedCode = true
        def position = new ConstantExpression("$name.lineNumber:$name.columnNumber".toString())
        callSteps('leave', callSteps('enter', position), inner)
    }

    /** A direct call, which no metaClass or category can intercept. */
    private static Expression callSteps(String name, Expression... arguments) {
        ClassNode steps = ClassHelper.make(Steps)
        def call = new MethodCallExpression(new ClassExpression(steps), name, new ArgumentListExpression(arguments))
        call.implicitThis = false
        call.methodTarget = steps.getDeclaredMethods(name).first()
        call
    }
}
