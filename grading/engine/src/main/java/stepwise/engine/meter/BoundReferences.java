package stepwise.engine.meter;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Turns each reference such as {@code inner::test}, to an interface's method on a given object, into the lambda that it
 * stands for. The JVM's classes for references are not metered, and that object may be another such reference, so a chain
 * of them would cost no steps and no frames. Any other reference leads straight to a method that is counted.
 */
final class BoundReferences {
    private static final int TARGET = 1;

    private BoundReferences() {}

    static void turnIntoLambdas(ClassNode type) {
        for (MethodNode method : List.copyOf(type.methods)) {
            for (AbstractInsnNode at : method.instructions) {
                // A serializable one has another factory, and is read back by the name of its target.
                if (at instanceof InvokeDynamicInsnNode site
                        && site.bsm.getName().equals("metafactory")
                        && site.bsmArgs[TARGET] instanceof Handle target
                        && target.getTag() == Opcodes.H_INVOKEINTERFACE
                        && Type.getArgumentTypes(site.desc).length == 1) {
                    site.bsmArgs = site.bsmArgs.clone();
                    site.bsmArgs[TARGET] = addLambda(type, Type.getArgumentTypes(site.desc)[0], target);
                }
            }
        }
    }

    private static Handle addLambda(ClassNode type, Type receiver, Handle target) {
        List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        parameters.add(0, receiver);
        Method lambda = new Method(
                "lambda$stepwise$" + type.methods.size(),
                Type.getReturnType(target.getDesc()),
                parameters.toArray(Type[]::new));
        GeneratorAdapter code = new GeneratorAdapter(
                Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC, lambda, null, null, type);
        code.visitCode();
        code.loadArgs();
        code.visitMethodInsn(Opcodes.INVOKEINTERFACE, target.getOwner(), target.getName(), target.getDesc(), true);
        code.returnValue();
        code.endMethod();
        boolean inInterface = (type.access & Opcodes.ACC_INTERFACE) != 0;
        return new Handle(Opcodes.H_INVOKESTATIC, type.name, lambda.getName(), lambda.getDescriptor(), inInterface);
    }
}
