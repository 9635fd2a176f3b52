package stepwise.cli;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import picocli.CommandLine;
import stepwise.engine.base.Fault;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Text;
import stepwise.engine.compile.Javac;

/** Picks the command, and turns whatever goes wrong into a sentence and an exit code. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        prepareProcess();
        String command = args.length == 0 ? "" : args[0];
        if (Set.of("grade", "demo").contains(command)) {
            Javac.warmUp();
        }
        int code = run(Console.ofProcess(), args);
        // On newer JDKs, exit searches every jar for a logger. A command that left no thread can do without.
        if (code != Exit.OK || Thread.activeCount() > 1) {
            System.exit(code);
        }
    }

    static void prepareProcess() {
        // Libraries format and fold case by the default locale, and a grade must not depend on it.
        Locale.setDefault(Locale.US);
        // Else picocli searches every jar for Groovy, and loads converters for types that no option has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    }

    static int run(Console console, String... args) {
        try {
            return commandLine(console, args).execute(args);
        } catch (OutOfMemoryError e) {
            console.complain(
                    "The grader ran out of memory. Give it more with KATA_JAVA_OPTS=-Xmx2g, or use fewer --jobs.");
            return Exit.FAULT;
        } catch (LinkageError | StackOverflowError e) {
            return explain(console, e);
        } finally {
            console.flush();
        }
    }

    /** In the order of the help. */
    static Map<String, Function<Console, Object>> commands() {
        Map<String, Function<Console, Object>> commands = new LinkedHashMap<>();
        commands.put("demo", console -> new DemoCommand(console));
        commands.put("init", console -> new InitCommand(console));
        commands.put("list", console -> new ListCommand(console));
        commands.put("show", console -> new ShowCommand(console));
        commands.put("learn", console -> new LearnCommand(console));
        commands.put("grade", console -> new GradeCommand(console));
        commands.put("watch", console -> new WatchCommand(console));
        commands.put("serve", console -> new ServeCommand(console));
        commands.put("hint", console -> new HintCommand(console));
        commands.put("solution", console -> new SolutionCommand(console));
        commands.put("reset", console -> new ResetCommand(console));
        commands.put("update", console -> new UpdateCommand(console));
        commands.put("cohort", console -> new CohortCommand(console));
        commands.put("merge", console -> new MergeCommand(console));
        commands.put("overview", console -> new OverviewCommand(console));
        commands.put("export", console -> new ExportCommand(console));
        commands.put("new", console -> new NewCommand(console));
        commands.put("import", console -> new ImportCommand(console));
        commands.put("verify", console -> new VerifyCommand(console));
        commands.put("completion", console -> new CompletionCommand(console));
        return commands;
    }

    private static CommandLine commandLine(Console console, String... args) {
        CommandLine line = new CommandLine(new KataCommand(console));
        Map<String, Function<Console, Object>> commands = commands();
        // Reading every command's annotations takes longer than some commands do.
        if (args.length == 0 || (args.length == 1 && args[0].equals("--version"))) {
            commands.clear();
        } else if (commands.containsKey(args[0])) {
            commands.keySet().retainAll(Set.of(args[0]));
        }
        commands.forEach((name, command) -> line.addSubcommand(name, command.apply(console)));
        return line.setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        console.hasColour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
                .setParameterExceptionHandler(new Troubles(console))
                .setExecutionExceptionHandler(new Troubles(console));
    }

    private static int explain(Console console, Throwable failure) {
        if (failure instanceof InputException || failure instanceof Fault) {
            console.complain(String.valueOf(failure.getMessage()));
            return failure instanceof Fault ? Exit.FAULT : Exit.USAGE;
        }
        console.complain("The grader failed, through no fault of yours: " + failure
                + ". Please report it with the lines below.");
        for (StackTraceElement frame : failure.getStackTrace()) {
            console.err().println("  at " + Text.line(frame.toString()));
        }
        return Exit.FAULT;
    }

    /** Not two lambdas: a class-data archive cannot hold lambdas of picocli's interfaces, nor then those interfaces. */
    private record Troubles(Console console)
            implements CommandLine.IParameterExceptionHandler, CommandLine.IExecutionExceptionHandler {
        @Override
        public int handleParseException(CommandLine.ParameterException mistake, String[] given) {
            console.complain(mistake.getMessage() + ".");
            CommandLine.UnmatchedArgumentException.printSuggestions(mistake, console.err());
            console.progress("See `" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
            return Exit.USAGE;
        }

        @Override
        public int handleExecutionException(Exception failure, CommandLine command, CommandLine.ParseResult parsed) {
            return explain(console, failure);
        }
    }
}
