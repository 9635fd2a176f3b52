package stepwise.kit.spi;

import java.util.function.BiConsumer;

/** Looks inside objects, the JDK's included, without running any of their code. */
public interface Heap {
    /** The bytes of the object itself, without those that it refers to. */
    long sizeOf(Object object);

    /** Gives each object that this one keeps alive, after the name of its field, which is empty in an array. */
    void forEachReference(Object object, BiConsumer<String, Object> visitor);
}
