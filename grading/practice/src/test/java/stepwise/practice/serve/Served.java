package stepwise.practice.serve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import stepwise.engine.ScratchFolder;
import stepwise.engine.Settings;
import stepwise.engine.catalog.Catalog;
import stepwise.practice.workspace.AssignedKatas;
import stepwise.practice.workspace.Course;
import stepwise.practice.workspace.Workspace;

/** A new workspace, and its server if it is started. The katas of {@link #tiny} are quick to grade. */
public final class Served extends ScratchFolder implements AutoCloseable {
    public static final String SUM = "src/main/java/kata/sum/Sum.java";
    public static final String OTHER_SUM = "src/main/java/kata/total/Sum.java";

    private final Course course;
    private PracticeServer server;

    Served(Path root, Catalog catalog, String... ids) {
        super(root);
        Workspace.create(root, catalog, AssignedKatas.chosen(catalog, false, List.of(), List.of(ids)));
        course = new Course(new Workspace(root), catalog, Settings.STANDARD, notice -> {});
    }

    /** With the katas {@code sum} and {@code total}, from a pack beside the workspace. */
    public static Served tiny(Path parent) throws IOException {
        ScratchFolder author = new ScratchFolder(parent);
        author.addKata("sum");
        author.addKata("total");
        return new Served(parent.resolve("my katas"), Catalog.ofPack(parent.resolve("pack")), "sum", "total");
    }

    public Course course() {
        return course;
    }

    /** On a free port. Returns the link. */
    String start() {
        server = new PracticeServer(course, course.katas().get(0), Settings.STANDARD, OptionalInt.of(0), false);
        return server.link();
    }

    @Override
    public void close() {
        if (server != null) {
            server.close();
            server = null;
        }
    }
}
