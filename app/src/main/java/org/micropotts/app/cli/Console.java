package org.micropotts.app.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.micropotts.api.InputFile;
import org.micropotts.api.Progress;
import org.micropotts.api.output.FieldResult;
import org.micropotts.app.slurm.Slurm;
import org.micropotts.engine.input.InputFiles;
import org.micropotts.engine.input.parameter.NamedFiles;
import org.micropotts.engine.input.yaml.DiskSource;
import org.micropotts.engine.input.yaml.Location;

/** What a command sees of its process: streams, working folder and environment. Tests give it their own. */
public final class Console {
    private final InputStream in;
    private final PrintWriter out;
    private final PrintWriter err;
    private final Path folder;
    private final Map<String, String> environment;
    private final boolean terminal;
    private final ProgressBar bar;

    Console(
            InputStream in,
            PrintWriter out,
            PrintWriter err,
            Path folder,
            Map<String, String> environment,
            boolean terminal) {
        this.in = in;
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
                System.in,
                writer(FileDescriptor.out, "stdout"),
                writer(FileDescriptor.err, "stderr"),
                Path.of(""),
                System.getenv(),
                Boolean.getBoolean("micropotts.terminal"));
    }

    private static PrintWriter writer(FileDescriptor stream, String name) {
        Charset charset =
                File.separatorChar == '\\' ? windowsCharset(name, System.getProperties()) : StandardCharsets.UTF_8;
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), charset), true);
    }

    /**
     * The console's code page if a stream goes there, and UTF-8 if it goes to a file or pipe.
     *
     * <p>Java 17 names an encoding only for a console. From 19 on it always names one, under another key, and for a file it
     * copies {@code native.encoding}. The spelling tells the two apart: a console has {@code cp1252}, the system {@code Cp1252}.
     *
     * @param stream {@code stdout} or {@code stderr}
     */
    static Charset windowsCharset(String stream, Properties system) {
        String name = system.getProperty(stream + ".encoding", system.getProperty("sun." + stream + ".encoding"));
        boolean console = name != null && !name.equals(system.getProperty("native.encoding"));
        return console && Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.UTF_8;
    }

    /** For a command whose standard output a program reads: what is said to the user goes to standard error. */
    Console aside() {
        return new Console(in, err, err, folder, environment, terminal);
    }

    InputStream in() {
        return in;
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

    void error(String message) {
        err().println("error: " + printable(message));
    }

    void warn(String message) {
        err().println("warning: " + printable(message));
    }

    /** Says how something was understood. */
    void inform(String message) {
        err().println("note: " + printable(message));
    }

    /** Shows a result's note as what it is: a warning, or how something was understood. */
    void tell(String note) {
        if (note.startsWith(FieldResult.CAUTION)) {
            warn(note.substring(FieldResult.CAUTION.length()));
        } else {
            inform(note);
        }
    }

    /** Shows what a model and its plugins had to say while they were set up. */
    void tell(List<String> information, List<String> warnings) {
        information.forEach(this::inform);
        warnings.forEach(this::warn);
    }

    /** Shows a bar on a terminal, and a line now and then in a log. Thread-safe. */
    Progress progress() {
        return bar;
    }

    /** A path that the user typed, from the working folder. */
    Path resolve(Path path) {
        return folder.resolve(path);
    }

    /** The location that messages give for the value of an option. File names in it are relative to the working folder. */
    Location locationOf(String option) {
        return new Location(DiskSource.textIn(folder, option), 0);
    }

    /** The cluster as seen from this process, with the user's options for sbatch. */
    Slurm slurm(List<String> options) {
        return new Slurm(environment, folder, options);
    }

    /** The content of a file that the user named. */
    InputFile read(Path file) {
        return InputFiles.of(
                file.toString(), new DiskSource(file.toString(), resolve(file)).read(NamedFiles.SIZE_LIMIT));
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
