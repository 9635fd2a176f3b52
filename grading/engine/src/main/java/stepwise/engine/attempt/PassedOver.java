package stepwise.engine.attempt;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import stepwise.engine.sandbox.SuiteResult;
import stepwise.engine.sandbox.TestFeatures;

/** A method that is marked as a test, and that JUnit neither ran nor spoke of. */
record PassedOver(ClassNode type, MethodNode method) {
    static List<PassedOver> among(Collection<ClassNode> types, SuiteResult result) {
        Set<String> seen = result.tests().stream().map(TestReport::methodName).collect(Collectors.toSet());
        Set<String> ids = result.tests().stream()
                .map(test -> TestReport.className(test).replace('.', '/') + "#" + TestReport.methodName(test))
                .collect(Collectors.toSet());
        List<PassedOver> found = new ArrayList<>();
        for (ClassNode type : types) {
            boolean isParent = (type.access & Opcodes.ACC_ABSTRACT) != 0
                    || types.stream().anyMatch(other -> type.name.equals(other.superName));
            for (MethodNode method : type.methods) {
                if (TestFeatures.isTest(method)
                        && !(isParent ? seen.contains(method.name) : ids.contains(type.name + "#" + method.name))) {
                    found.add(new PassedOver(type, method));
                }
            }
        }
        return found;
    }

    String why() {
        if ((method.access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC)) != 0) {
            return "it is " + ((method.access & Opcodes.ACC_PRIVATE) != 0 ? "private" : "static")
                    + ", and JUnit runs no such method";
        }
        if (TestFeatures.isJUnit4Test(method) && (type.access & Opcodes.ACC_PUBLIC) == 0) {
            return "JUnit 4 runs only public classes";
        }
        if (!method.desc.endsWith("V")) {
            return "it returns a value, and JUnit runs only void methods";
        }
        if ((type.access & Opcodes.ACC_ABSTRACT) != 0) {
            return "its class is abstract, and no test class extends it";
        }
        return type.name.contains("$")
                ? "its class is private, or an inner class without @Nested"
                : "JUnit could not set up its class";
    }
}
