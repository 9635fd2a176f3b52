package stepwise.worker;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.vintage.engine.VintageTestEngine;
import stepwise.worker.wire.Job;

/** Runs tests in the style of JUnit 4 or 3. Their engine is loaded by the first job that has such a test. */
final class JUnit4 {
    private JUnit4() {}

    /** The launcher for this job, which is {@code plain} unless the job needs more. */
    static Launcher orElse(Job job, Launcher plain) {
        for (byte[] bytes : job.classes().values()) {
            String names = new String(bytes, StandardCharsets.ISO_8859_1);
            if (names.contains("Lorg/junit/Test;")
                    || names.contains("Lorg/junit/runner/RunWith;")
                    || names.contains("junit/framework/TestCase")) {
                return Both.LAUNCHER;
            }
        }
        return plain;
    }

    /** It finds no engine, listener or filter by itself. */
    static Launcher launcher(TestEngine... engines) {
        return LauncherFactory.create(LauncherConfig.builder()
                .enableTestEngineAutoRegistration(false)
                .enableLauncherSessionListenerAutoRegistration(false)
                .enableLauncherDiscoveryListenerAutoRegistration(false)
                .enablePostDiscoveryFilterAutoRegistration(false)
                .enableTestExecutionListenerAutoRegistration(false)
                .addTestEngines(engines)
                .build());
    }

    private static final class Both {
        static final Launcher LAUNCHER = launcher(new JupiterTestEngine(), new VintageTestEngine());
    }
}
