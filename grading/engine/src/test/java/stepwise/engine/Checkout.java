package stepwise.engine;

import java.nio.file.Path;
import stepwise.engine.catalog.Catalog;

/** The repository that the tests run in. Unlike {@link Fixtures}, it starts no worker. */
public final class Checkout {
    public static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    public static final Catalog CATALOG = Catalog.ofPack(ROOT);

    private Checkout() {}
}
