package stepwise.engine.compile;

import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/**
 * Moves compiled classes to other packages. Sub-packages do not follow, so a class of a learner's can only ever come to
 * lie in one of the packages that are named here.
 *
 * @param packages from the old name to the new; the default package's is empty
 */
public record PackageRenaming(Map<String, String> packages) {
    public static final PackageRenaming NONE = new PackageRenaming(Map.of());

    /** Takes and gives a binary name. */
    public String ofName(String className) {
        int dot = className.lastIndexOf('.');
        String target = packages.get(className.substring(0, Math.max(0, dot)));
        return target == null ? className : (target.isEmpty() ? "" : target + ".") + className.substring(dot + 1);
    }

    /** Takes and gives {@code Class#method}, which is how a test and JUnit's annotations name a method. */
    public String ofMember(String member) {
        int hash = member.indexOf('#');
        return hash <= 0 ? member : ofName(member.substring(0, hash)) + member.substring(hash);
    }

    public byte[] ofClass(byte[] bytes) {
        ClassWriter writer = new ClassWriter(0);
        Remapper names = new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String internalName) {
                return ofName(internalName.replace('/', '.')).replace('.', '/');
            }

            @Override
            public Object mapValue(Object value) {
                return value instanceof String text ? ofMember(text) : super.mapValue(value);
            }
        };
        new ClassReader(bytes).accept(new ClassRemapper(writer, names), 0);
        return writer.toByteArray();
    }
}
