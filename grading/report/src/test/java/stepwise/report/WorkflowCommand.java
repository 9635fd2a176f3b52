package stepwise.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A workflow command, found in a log by the rules of GitHub's runner. */
public record WorkflowCommand(String name, Map<String, String> properties, String message) {
    public static List<WorkflowCommand> in(String log) {
        List<WorkflowCommand> commands = new ArrayList<>();
        for (String line : log.lines().toList()) {
            String[] parts = line.replaceFirst("^\\h+", "").split("::", 3);
            if (parts.length == 3 && parts[0].isEmpty()) {
                String[] head = parts[1].split(" ", 2);
                Map<String, String> properties = new HashMap<>();
                for (String pair : head.length == 2 ? head[1].split(",") : new String[0]) {
                    String[] sides = pair.split("=", 2);
                    properties.put(
                            sides[0], unescape(sides[1].replace("%3A", ":").replace("%2C", ",")));
                }
                commands.add(new WorkflowCommand(head[0], properties, unescape(parts[2])));
            } else if (line.contains("##[")) {
                commands.add(new WorkflowCommand("in the older form", Map.of(), line));
            }
        }
        return commands;
    }

    private static String unescape(String text) {
        return text.replace("%0D", "\r").replace("%0A", "\n").replace("%25", "%");
    }
}
