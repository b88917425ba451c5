package org.micropotts.app.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.micropotts.api.InputException;
import org.micropotts.engine.input.yaml.Names;
import org.micropotts.engine.work.run.RunRecords;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The list of commands, and the way from arguments to an exit status. */
public final class Commands {
    private static final Map<String, Supplier<Subcommand>> ALL = new LinkedHashMap<>();

    private static final Set<String> HELP = Set.of("-h", "--help", "help");

    static {
        ALL.put("run", RunCommand::new);
        ALL.put("check", CheckCommand::new);
        ALL.put("plugins", PluginsCommand::new);
        ALL.put("examples", ExamplesCommand::new);
        ALL.put("schema", SchemaCommand::new);
        ALL.put("merge", MergeCommand::new);
        ALL.put("new-plugin", NewPluginCommand::new);
        ALL.put("check-plugin", CheckPluginCommand::new);
        ALL.put("displace", DisplaceCommand::new);
        ALL.put("reconstruct", ReconstructCommand::new);
        ALL.put("fit", FitCommand::new);
        ALL.put("design", DesignCommand::new);
        ALL.put("serve", ServeCommand::new);
    }

    private Commands() {}

    /** Runs a command line, and returns 0 if it is done, 2 for bad input and 1 for any other failure. */
    public static int execute(Console console, String... arguments) {
        try {
            int status = dispatch(console, arguments);
            if (console.out().checkError()) {
                throw new IOException("cannot write to standard output");
            }
            return status;
        } catch (Exception | Error failure) {
            return Failures.report(failure, console);
        } finally {
            console.out().flush();
            console.err().flush();
        }
    }

    private static int dispatch(Console console, String[] arguments) throws Exception {
        if (arguments.length == 0) {
            console.err().print(overview());
            return Failures.BAD_INPUT;
        }
        String name = arguments[0];
        String[] rest = Arrays.copyOfRange(arguments, 1, arguments.length);
        if (HELP.contains(name)) {
            if (rest.length > 0 && !HELP.contains(rest[0])) {
                return dispatch(console, new String[] {rest[0], "--help"});
            }
            console.out().print(overview());
            return 0;
        }
        if (Set.of("-V", "--version").contains(name)) {
            console.out().println("micropotts " + RunRecords.version());
            return 0;
        }
        Supplier<Subcommand> maker = ALL.get(name);
        if (maker == null) {
            boolean scenario = name.endsWith(".yaml") || name.endsWith(".yml");
            throw new InputException("unknown command '" + name + "'"
                    + (scenario ? "; did you mean 'micropotts run " + name + "'?" : Names.advice(name, ALL.keySet())));
        }
        // Only the named command is built: picocli's reflection is a large part of the start-up.
        Subcommand command = maker.get();
        CommandLine line = new CommandLine(command)
                .setCommandName("micropotts " + name)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true);
        line.getCommandSpec()
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build());
        if (line.parseArgs(rest).isUsageHelpRequested()) {
            line.usage(console.out(), CommandLine.Help.Ansi.OFF);
            return 0;
        }
        return command.run(console);
    }

    private static String overview() {
        CommandSpec spec = CommandSpec.create().name("micropotts");
        spec.usageMessage()
                .customSynopsis("micropotts COMMAND [OPTION]...")
                .description("Predicts the shape and forces of a cell on an adhesive micropattern.", "")
                .footer(
                        "",
                        "'micropotts COMMAND --help' lists a command's options. To start:",
                        "  micropotts examples crossbow",
                        "  micropotts run crossbow.yaml");
        ALL.forEach((name, maker) -> spec.addSubcommand(name, new CommandLine(maker.get())));
        return new CommandLine(spec).getUsageMessage(CommandLine.Help.Ansi.OFF);
    }
}
