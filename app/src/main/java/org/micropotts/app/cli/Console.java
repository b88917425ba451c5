package org.micropotts.app.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.micropotts.api.Progress;

/** What a command sees of its process: streams, working folder and environment. Tests give it their own. */
public final class Console {
    private final PrintWriter out;
    private final PrintWriter err;
    private final Path folder;
    private final Map<String, String> environment;
    private final boolean terminal;
    private final ProgressBar bar;

    Console(PrintWriter out, PrintWriter err, Path folder, Map<String, String> environment, boolean terminal) {
        this.out = out;
        this.err = err;
        this.folder = folder;
        this.environment = environment;
        this.terminal = terminal;
        this.bar = new ProgressBar(err, terminal, System::nanoTime);
    }

    /** The console of this process. Java 17 cannot tell whether standard error is a terminal, so the launcher does. */
    public static Console ofProcess() {
        return new Console(
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                Path.of(""),
                System.getenv(),
                Boolean.getBoolean("micropotts.terminal"));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        String codePage = File.separatorChar == '\\' ? System.getProperty("sun.stderr.encoding") : null;
        Charset charset =
                codePage != null && Charset.isSupported(codePage) ? Charset.forName(codePage) : StandardCharsets.UTF_8;
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), charset), true);
    }

    /** For results. It takes the progress bar off the screen. */
    PrintWriter out() {
        bar.clear();
        return out;
    }

    /** For everything else. It takes the progress bar off the screen. */
    PrintWriter err() {
        bar.clear();
        return err;
    }

    void warn(String message) {
        err().println("warning: " + printable(message));
    }

    /** Says how something was understood. */
    void inform(String message) {
        err().println("note: " + printable(message));
    }

    /** Shows a bar on a terminal, and a line now and then in a log. Thread-safe. */
    Progress progress() {
        return bar;
    }

    /** A path that the user typed, from the working folder. */
    Path resolve(Path path) {
        return folder.resolve(path);
    }

    Map<String, String> environment() {
        return environment;
    }

    /** Whether a person is watching. */
    boolean isTerminal() {
        return terminal;
    }

    /** Text from a file must not steer the terminal. */
    static String printable(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (Character.isISOControl(characters[i]) && characters[i] != '\n') {
                characters[i] = '?';
            }
        }
        return new String(characters);
    }
}
