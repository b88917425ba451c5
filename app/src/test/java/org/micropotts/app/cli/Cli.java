package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.micropotts.engine.host.plugin.Plugins;

/** Runs the command line in this process, with the real plugin jars, as if from a folder of the test's own. */
public final class Cli {
    /** The top of the project. */
    public static final Path PROJECT =
            Path.of(System.getProperty("project.root", ".")).toAbsolutePath().normalize();

    static {
        System.setProperty("micropotts.home", PROJECT.toString());
        System.setProperty(
                "micropotts.plugins", PROJECT.resolve("plugins/target/jars").toString());
        System.setProperty("micropotts.launcher", PROJECT.resolve("micropotts").toString());
    }

    /** What a command line gave. */
    public record Outcome(int status, String out, String err) {
        /** Asserts the status. */
        public Outcome expect(int expected) {
            assertEquals(expected, status, out + err);
            return this;
        }

        /** Asserts a refusal of bad input, without a stack trace, whose message has all the given parts. */
        public void expectRefusal(String... parts) {
            expect(2).expectInErr(parts);
            assertFalse(err.contains("\tat ") || err.contains("Exception"), err);
        }

        /** Asserts that standard error has all the given parts. */
        public void expectInErr(String... parts) {
            for (String part : parts) {
                assertTrue(err.contains(part), "expected '" + part + "' in: " + err);
            }
        }
    }

    private final Path folder;
    private final Map<String, String> environment;

    private Cli(Path folder, Map<String, String> environment) {
        this.folder = folder;
        this.environment = environment;
    }

    /** With a working folder and an empty environment. */
    public static Cli in(Path folder) {
        return new Cli(folder, Map.of());
    }

    /** The path of a bundled scenario, such as {@code crossbow.yaml}. */
    public static String config(String name) {
        return PROJECT.resolve("configs").resolve(name).toString();
    }

    /** The built-in plugins. */
    public static Plugins plugins() {
        return Plugins.load(Installation.plugins(), List.of());
    }

    public Cli withVariable(String name, String value) {
        Map<String, String> more = new HashMap<>(environment);
        more.put(name, value);
        return new Cli(folder, more);
    }

    public Outcome run(String... arguments) {
        return pipe("", arguments);
    }

    /** Runs with a text on standard input. */
    public Outcome pipe(String input, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Console console = new Console(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                new PrintWriter(out),
                new PrintWriter(err),
                folder,
                environment,
                false);
        int status = Commands.execute(console, arguments);
        return new Outcome(status, out.toString(), err.toString());
    }

    /** Writes a text file in the working folder. */
    public Cli write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
        return this;
    }

    /** Reads a text file in the working folder. */
    public String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }
}
