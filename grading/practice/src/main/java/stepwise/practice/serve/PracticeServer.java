package stepwise.practice.serve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jline.utils.Signals;
import stepwise.engine.Settings;
import stepwise.engine.base.Digest;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Kata;
import stepwise.practice.serve.edit.Edits;
import stepwise.practice.workspace.Course;

/** One run of {@code kata serve}. It listens and grades from the moment that it is made. */
public final class PracticeServer implements AutoCloseable {
    /** A browser keeps its settings for a page by port. */
    public static final int USUAL_PORT = 8642;

    /** Text that was typed while no server ran arrives in cookies, along with the request for the page. */
    private static final int LONGEST_HEAD = 256 << 10;

    private final Server jetty;
    private final Gate gate;
    private final LiveGrades grades;
    private final GradingLoop loop;

    /** Without a {@code port} it takes the usual one, or a free one if that is taken. */
    public PracticeServer(Course course, Kata first, Settings settings, OptionalInt port, boolean poll) {
        QueuedThreadPool threads = new QueuedThreadPool();
        threads.setDaemon(true);
        threads.setStopTimeout(1_000);
        jetty = new Server(threads);
        ServerConnector connector = listen(jetty, port);
        gate = new Gate(connector.getLocalPort(), pageOf(course.workspace().root()));
        Edits edits = new Edits(course);
        grades = new LiveGrades(course, first);
        try {
            loop = new GradingLoop(course, edits, grades, settings, poll);
        } catch (RuntimeException e) {
            connector.close();
            throw e;
        }
        jetty.addConnector(connector);
        jetty.setHandler(new Requests(gate, new Actions(course, edits, grades, loop)));
        jetty.setErrorHandler((request, response, done) -> {
            Reply.refusal(response.getStatus(), HttpStatus.getMessage(response.getStatus()))
                    .send(response, done);
            return true;
        });
        LifeCycle.start(jetty);
    }

    /** It holds the token. */
    public String link() {
        return gate.link();
    }

    /** Tries to show the page in the learner's browser. */
    public void openBrowser() {
        DefaultBrowser.open(gate.linkForOneUse());
    }

    /** Takes over the process's signals, runs {@code ready}, and returns when the process is told to end. */
    public void runUntilStopped(Runnable ready) {
        CompletableFuture<String> stop = new CompletableFuture<>();
        Stream.of("INT", "TERM", "HUP").forEach(signal -> Signals.register(signal, () -> stop.complete(signal)));
        ready.run();
        stop.join();
    }

    @Override
    public void close() {
        grades.close();
        try {
            LifeCycle.stop(jetty);
        } finally {
            loop.close();
        }
    }

    private static ServerConnector listen(Server jetty, OptionalInt port) {
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        http.setRequestHeaderSize(LONGEST_HEAD);
        ServerConnector connector = new ServerConnector(jetty, 1, 1, new HttpConnectionFactory(http));
        connector.setHost(Gate.ADDRESS);
        connector.setPort(port.orElse(USUAL_PORT));
        try {
            connector.open();
            return connector;
        } catch (IOException e) {
            if (port.isEmpty()) {
                return listen(jetty, OptionalInt.of(0));
            }
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new InputException(
                    "Cannot listen on port " + port.getAsInt() + ": " + cause.getMessage()
                            + ". Choose another with --port, or leave --port out.",
                    e);
        }
    }

    private static String pageOf(Path root) {
        Path real;
        try {
            real = root.toRealPath();
        } catch (IOException e) {
            real = root;
        }
        return "/" + new Digest().add(real.toString()).hex().substring(0, 8) + "/";
    }
}
