package stepwise.worker;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import stepwise.worker.wire.Event;
import stepwise.worker.wire.Event.Failure;
import stepwise.worker.wire.Event.Status;
import stepwise.worker.wire.Job;
import stepwise.worker.wire.Writer;

/** One job under JUnit: gives each test its budget, and reports each test method as it ends. */
final class SuiteRun implements TestExecutionListener {
    private static final Map<String, String> SETTINGS = Map.of(
            "junit.jupiter.execution.timeout.mode", "disabled",
            "junit.jupiter.execution.order.random.seed", "1",
            "junit.jupiter.testclass.order.default", "org.junit.jupiter.api.ClassOrderer$ClassName",
            "junit.platform.stacktrace.pruning.enabled", "false");

    private final Job job;
    private final Writer events;
    private final Budget budget;
    private final Notes notes;
    private final GuestThreads threads;
    private final Failures failures;
    private final Set<String> unfinished = new LinkedHashSet<>();
    private @Nullable TestPlan plan;
    private @Nullable TestIdentifier current;
    private @Nullable Throwable fault;
    private @Nullable PendingRuns runs;
    private boolean cancelled;

    SuiteRun(Job job, Writer events, Budget budget, Notes notes, GuestThreads threads) {
        this.job = job;
        this.events = events;
        this.budget = budget;
        this.notes = notes;
        this.threads = threads;
        this.failures = new Failures(budget, notes);
    }

    void run(Launcher launcher, ClassLoader loader) {
        budget.beginTest();
        Throwable escaped = execute(launcher, loader);
        plan = null;
        runs = null;
        Thread.currentThread().setContextClassLoader(null);
        if (escaped == null || cancelled) {
            return;
        }
        if (unfinished.isEmpty()) {
            fault = escaped;
            return;
        }
        // Most likely memory ran out. The spare memory leaves room to say so.
        String test = current == null ? unfinished.iterator().next() : id(current);
        current = null;
        finish(test, Status.FAILED, failure(escaped));
    }

    /** Reports the running test from outside, when its thread cannot be woken. */
    void abandon() {
        HaltError halt = budget.pendingHalt();
        if (halt != null && !unfinished.isEmpty()) {
            finish(current == null ? unfinished.iterator().next() : id(current), Status.FAILED, failures.ofHalt(halt));
        }
    }

    void rethrowFault() {
        if (fault != null) {
            throw new IllegalStateException("JUnit could not run the tests", fault);
        }
    }

    private @Nullable Throwable execute(Launcher launcher, ClassLoader loader) {
        try {
            Thread.currentThread().setContextClassLoader(loader);
            List<DiscoverySelector> selectors = new ArrayList<>();
            for (String name : job.testClasses()) {
                selectors.add(DiscoverySelectors.selectClass(loader.loadClass(name)));
            }
            PostDiscoveryFilter wanted =
                    test -> FilterResult.includedIf(!job.skip().contains(id(test.getSource())));
            Launcher fitting = JUnit4.orElse(job, launcher);
            fitting.execute(
                    LauncherDiscoveryRequestBuilder.request()
                            .selectors(selectors)
                            .filters(wanted)
                            .enableImplicitConfigurationParameters(false)
                            .configurationParameters(SETTINGS)
                            .build(),
                    this);
            return null;
        } catch (ClassNotFoundException | RuntimeException | Error e) {
            if (!cancelled) {
                Fitness.releaseSpareMemory();
            }
            Fitness.note(e);
            budget.noteThrown(e);
            return e;
        }
    }

    @Override
    public void testPlanExecutionStarted(TestPlan testPlan) {
        plan = testPlan;
        runs = new PendingRuns(testPlan, SuiteRun::id);
        testPlan.getRoots().forEach(root -> unfinished.addAll(testsUnder(root)));
        send(new Event.Planned(List.copyOf(unfinished)));
    }

    @Override
    public void executionStarted(TestIdentifier node) {
        stayCancelled();
        if (current == null && unfinished.contains(id(node))) {
            current = node;
            send(new Event.Started(id(node)));
        }
        // A test's instance is made before this event, so a halt in its constructor has to outlast it.
        if (budget.pendingHalt() == null) {
            budget.beginTest();
            notes.forgetCase();
        }
    }

    @Override
    public void executionSkipped(TestIdentifier node, String reason) {
        stayCancelled();
        Objects.requireNonNull(runs).ended(node);
        if (current == null) {
            testsUnder(node).forEach(test -> finish(test, Status.SKIPPED, Failure.NONE));
        }
    }

    @Override
    public void executionFinished(TestIdentifier node, TestExecutionResult result) {
        stayCancelled();
        Objects.requireNonNull(runs).ended(node);
        threads.settle(budget);
        boolean halted = budget.pendingHalt() != null;
        List<String> tests = current == null ? testsUnder(node) : List.of(id(current));
        if (halted || result.getStatus() == TestExecutionResult.Status.FAILED) {
            Throwable thrown = result.getThrowable().orElse(null);
            Fitness.note(thrown);
            budget.noteThrown(thrown);
            boolean spoilt = halted || (thrown instanceof Error && !(thrown instanceof AssertionError));
            Failure failure = failure(thrown).in(Rows.of(node, Objects.requireNonNull(plan)));
            List<String> failed = blamed(node, tests);
            failed.forEach(test -> finish(test, Status.FAILED, failure));
            if (spoilt || (job.stopAtFirstFailure() && !failed.isEmpty())) {
                cancelled = true;
                // JUnit has no way to cancel a run, but it lets this error through, even from a listener.
                throw new OutOfMemoryError("cancelled");
            }
        } else if (current == null || node.equals(current)) {
            Status status =
                    result.getStatus() == TestExecutionResult.Status.SUCCESSFUL ? Status.PASSED : Status.ABORTED;
            tests.forEach(test -> finish(test, status, Failure.NONE));
        }
        if (node.equals(current)) {
            current = null;
            notes.beginTest();
        }
        Thread.interrupted();
        budget.beginTest();
    }

    private Failure failure(@Nullable Throwable thrown) {
        HaltError halt = budget.pendingHalt();
        budget.beginCase(Budget.UNLIMITED);
        if (job.stopAtFirstFailure() || (halt == null && thrown == null)) {
            return Failure.of("failed");
        }
        return halt != null ? failures.ofHalt(halt) : failures.of(Objects.requireNonNull(thrown));
    }

    /** JUnit 4 catches the error that cancels a run, and goes on with the next class. */
    private void stayCancelled() {
        if (cancelled) {
            throw new OutOfMemoryError("cancelled");
        }
    }

    /** A class that fails when no test is left to blame, as in {@code @AfterAll}, is reported as a test of its own. */
    private List<String> blamed(TestIdentifier node, List<String> tests) {
        if (tests.stream().anyMatch(unfinished::contains)
                || !(node.getSource().orElse(null) instanceof ClassSource type)) {
            return tests;
        }
        String test = type.getClassName() + "#setUpAndTearDownOfTheClass()";
        return !job.skip().contains(test) && unfinished.add(test) ? List.of(test) : List.of();
    }

    private void finish(String test, Status status, Failure failure) {
        boolean decided = status == Status.FAILED || runs == null || !runs.remainOf(test);
        if (decided && unfinished.remove(test)) {
            send(new Event.Finished(test, status, failure, notes.hasJudged(), notes.curves()));
        }
    }

    private List<String> testsUnder(TestIdentifier node) {
        List<String> tests = new ArrayList<>();
        if (!id(node).isEmpty()) {
            tests.add(id(node));
        } else if (plan != null) {
            plan.getChildren(node).forEach(child -> tests.addAll(testsUnder(child)));
        }
        return tests;
    }

    private static String id(TestIdentifier node) {
        return id(node.getSource());
    }

    private static String id(Optional<TestSource> source) {
        return source.orElse(null) instanceof MethodSource method
                ? method.getClassName() + "#" + method.getMethodName() + "(" + method.getMethodParameterTypes() + ")"
                : "";
    }

    private void send(Event event) {
        try {
            events.send(event);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
