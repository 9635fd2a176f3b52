package stepwise.engine.compile;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URI;
import java.util.function.Supplier;
import javax.tools.SimpleJavaFileObject;

/** A class for javac to read. It lists thousands and opens few, so making one has to cost next to nothing. */
class ClassFile extends SimpleJavaFileObject {
    private static final URI NOWHERE = URI.create("memory:/class");

    final String binaryName;
    private final Supplier<byte[]> bytes;

    ClassFile(String binaryName, Supplier<byte[]> bytes) {
        super(NOWHERE, Kind.CLASS);
        this.binaryName = binaryName;
        this.bytes = bytes;
    }

    @Override
    public String getName() {
        return "/" + binaryName.replace('.', '/') + ".class";
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind wanted) {
        return wanted == Kind.CLASS && getName().endsWith("/" + simpleName + ".class");
    }

    @Override
    public InputStream openInputStream() {
        return new ByteArrayInputStream(bytes.get());
    }
}
