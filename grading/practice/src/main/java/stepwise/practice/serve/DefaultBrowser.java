package stepwise.practice.serve;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Opens a link as the desktop would. AWT can too, but on macOS it makes the grader an app in the Dock. */
final class DefaultBrowser {
    private DefaultBrowser() {}

    static void open(String link) {
        List<String> command = new ArrayList<>(opener(System.getProperty("os.name"), System.getenv()));
        if (command.isEmpty()) {
            return;
        }
        command.add(link);
        try {
            new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .getOutputStream()
                    .close();
        } catch (IOException noOpener) {
            // The link is printed too.
        }
    }

    /** None without a display, where xdg-open would start a text browser in the learner's terminal. */
    static List<String> opener(String system, Map<String, String> environment) {
        String chosen = environment.getOrDefault("BROWSER", "");
        if (!chosen.isBlank()) {
            return List.of(chosen);
        }
        if (system.startsWith("Windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler");
        }
        if (system.startsWith("Mac")) {
            return List.of("open");
        }
        if (environment.containsKey("WSL_DISTRO_NAME")) {
            return List.of("rundll32.exe", "url.dll,FileProtocolHandler");
        }
        return environment.containsKey("DISPLAY") || environment.containsKey("WAYLAND_DISPLAY")
                ? List.of("xdg-open")
                : List.of();
    }
}
