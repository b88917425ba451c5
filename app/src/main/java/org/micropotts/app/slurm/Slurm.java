package org.micropotts.app.slurm;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.micropotts.api.InputException;

/** The cluster's commands, with the user's own options for {@code sbatch}. No shell sees any of them. */
public final class Slurm {

    private record Reply(int status, String out, String err) {}

    private final Map<String, String> environment;
    private final Path folder;
    private final List<String> own = new ArrayList<>();
    private String throttle = "";

    /**
     * Takes the user's options.
     *
     * @param folder the working folder
     * @throws InputException if one would undo the work of {@code --slurm}
     */
    public Slurm(Map<String, String> environment, Path folder, List<String> options) {
        this.environment = environment;
        this.folder = folder;
        if (!options.isEmpty() && !options.get(0).startsWith("-")) {
            throw new InputException("unexpected argument '" + options.get(0)
                    + "'; options for sbatch come last, as in --slurm -- --time=60");
        }
        for (String option : options) {
            if (option.matches("--array=%\\d+")) {
                throttle = option.substring(option.indexOf('%'));
            } else if (option.matches("(?s)-a.*|--ar(r|ra|ray)?(=.*)?|--wr(a|ap)?(=.*)?")) {
                throw new InputException("sbatch's " + option + " is set by micropotts; --shards N gives the number of"
                        + " tasks, and --array=%N lets at most N run at once");
            } else {
                own.add(option);
            }
        }
    }

    /** Throws an {@link InputException} if there is no {@code sbatch}. */
    public void requireInstalled() {
        if (find("sbatch").isEmpty()) {
            throw new InputException("--slurm needs Slurm's sbatch, which is not on the PATH; run this on the"
                    + " cluster's login node, or use --shard I/N with another scheduler");
        }
    }

    /** Asks the cluster for its limits. If it does not tell, {@code sbatch} has the last word. */
    public ArrayLimits arrayLimits() throws IOException, InterruptedException {
        requireInstalled();
        Optional<Path> scontrol = find("scontrol");
        return ArrayLimits.parse(
                scontrol.isEmpty()
                        ? ""
                        : call(List.of(scontrol.get().toString(), "show", "config"))
                                .out());
    }

    /** The option for an array of some tasks, in ascending order. */
    public List<String> array(List<Integer> tasks) {
        return List.of("--array=" + indices(tasks) + throttle);
    }

    /** Ascending numbers as Slurm writes them, such as {@code 1-3,7}. */
    public static String indices(List<Integer> numbers) {
        StringJoiner ranges = new StringJoiner(",");
        for (int first = 0, last = 0; first < numbers.size(); first = ++last) {
            while (last + 1 < numbers.size() && numbers.get(last + 1) == numbers.get(last) + 1) {
                last++;
            }
            ranges.add(numbers.get(first) + (last > first ? "-" + numbers.get(last) : ""));
        }
        return ranges.toString();
    }

    /** A folder as part of a file name pattern of sbatch(1). */
    public static String literal(Path folder) {
        if (folder.toString().contains("\\")) {
            throw new InputException("Slurm cannot write logs to " + folder + ", since its name has a backslash");
        }
        return folder.toString().replace("%", "%%");
    }

    /**
     * Submits a script and returns the job's id. Of two like options sbatch takes the later.
     *
     * @param defaults options that the user's may replace
     * @param binding options that replace the user's
     * @throws InputException if sbatch refuses
     */
    public String submit(Path script, List<String> defaults, List<String> binding, Consumer<String> warnings)
            throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(find("sbatch").orElseThrow().toString(), "--parsable"));
        command.addAll(defaults);
        command.addAll(own);
        command.addAll(binding);
        command.add(script.toString());
        Reply reply = call(command);
        // The line is ID or ID;CLUSTER, and a site's wrapper may print others.
        Optional<String> id = reply.out()
                .lines()
                .filter(line -> line.strip().matches("\\d+(;.*)?"))
                .map(line -> line.strip().replaceFirst(";.*", ""))
                .findFirst();
        if (id.isEmpty()) {
            throw new InputException("sbatch submitted no job for " + script.getFileName() + " (exit status "
                    + reply.status() + ")\n" + (reply.err() + reply.out()).strip());
        }
        reply.err().lines().forEach(warnings);
        return id.get();
    }

    private Optional<Path> find(String program) {
        return Stream.of(environment.getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .map(entry -> folder.resolve(entry).resolve(program).toAbsolutePath())
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    private Reply call(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toAbsolutePath().toFile());
        builder.environment().putAll(environment);
        // It would make an array of the merge too.
        builder.environment().remove("SBATCH_ARRAY_INX");
        Process process = builder.start();
        process.getOutputStream().close();
        CompletableFuture<String> err = CompletableFuture.supplyAsync(() -> text(process.getErrorStream()));
        String out = text(process.getInputStream());
        return new Reply(process.waitFor(), out, err.join());
    }

    private static String text(InputStream stream) {
        try (stream) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
