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
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.micropotts.api.InputException;
import org.micropotts.engine.work.shard.Shard;

/** The cluster's commands, with the user's own options for {@code sbatch}. No shell sees any of them. */
public final class Slurm {

    private record Reply(int status, String out, String err) {}

    /** --quiet as getopt reads it: cut short, or as Q among the letters that take no value. */
    private static final Pattern QUIET = Pattern.compile("(?s)--qu(?:i|ie|iet)?|(-[HOsvW]*)Q(.*)");

    /**
     * Variables that would mislead: the first makes an array of the merge too, those of squeue hide jobs, and the others
     * describe a job from within which the user submits.
     */
    private static final String WITHHELD = "SBATCH_ARRAY_INX|SQUEUE_.*|SLURM_MEM_PER_.*|SLURM_CPUS_PER_TASK";

    private final Map<String, String> environment;
    private final Path folder;
    private final List<String> own = new ArrayList<>();
    private String throttle = "";
    private boolean askedForQuiet;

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
                addUnlessQuiet(option);
            }
        }
    }

    private void addUnlessQuiet(String option) {
        Matcher quiet = QUIET.matcher(option);
        if (!quiet.matches()) {
            own.add(option);
            return;
        }
        askedForQuiet = true;
        String rest = quiet.group(1) == null ? "-" : quiet.group(1) + quiet.group(2);
        if (!rest.equals("-")) {
            addUnlessQuiet(rest);
        }
    }

    /** Whether the user's options had a {@code --quiet}, which is left out. */
    boolean askedForQuiet() {
        return askedForQuiet;
    }

    /**
     * The variables with which the launcher starts the same Java on a node as here. Scripts set them, since sites and
     * users tell sbatch to export none. One that the user's options give a value is left to those.
     */
    Map<String, String> launcherVariables() {
        Map<String, String> variables = new TreeMap<>(environment);
        variables
                .keySet()
                .retainAll(List.of("JAVA_HOME", "MICROPOTTS_JAVA_OPTS", "MICROPOTTS_DEBUG", "XDG_CACHE_HOME"));
        if (!variables.getOrDefault("JAVA_HOME", "").startsWith("/")) {
            variables.put("JAVA_HOME", System.getProperty("java.home"));
        }
        variables.keySet().removeIf(name -> own.stream().anyMatch(option -> option.contains(name + "=")));
        return variables;
    }

    /** Throws an {@link InputException} if there is no {@code sbatch}. */
    void requireInstalled() {
        if (find("sbatch").isEmpty()) {
            throw new InputException("--slurm needs Slurm's sbatch, which is not on the PATH; run this on the"
                    + " cluster's login node, or use --shard I/N with another scheduler");
        }
    }

    /** Asks the cluster for its limits. If it does not tell, {@code sbatch} has the last word. */
    ArrayLimits arrayLimits() throws IOException {
        requireInstalled();
        Optional<Path> scontrol = find("scontrol");
        return ArrayLimits.parse(
                scontrol.isEmpty()
                        ? ""
                        : call(List.of(scontrol.get().toString(), "show", "config"))
                                .out());
    }

    /** The option for an array with a task for each of some ascending shards. */
    List<String> array(List<Shard> shards) {
        return List.of("--array=" + Shard.ranges(shards) + throttle);
    }

    /** A folder as part of a file name pattern of sbatch(1). */
    static String literal(Path folder) {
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
    JobId submit(Path script, List<String> defaults, List<String> binding, Consumer<String> warnings)
            throws IOException {
        List<String> command =
                new ArrayList<>(List.of(find("sbatch").orElseThrow().toString(), "--parsable"));
        command.addAll(defaults);
        command.addAll(own);
        command.addAll(binding);
        command.add(script.toString());
        Reply reply = call(command);
        // A site's wrapper may print other lines.
        Optional<JobId> id =
                reply.out().lines().flatMap(line -> JobId.parse(line).stream()).findFirst();
        if (id.isEmpty()) {
            String what = reply.status() == 0
                    ? "sbatch named no job for " + script.getFileName()
                            + "; if it has queued one all the same, squeue shows it"
                    : "sbatch submitted no job for " + script.getFileName() + " (exit status " + reply.status() + ")";
            throw new InputException((what + "\n" + reply.err() + reply.out()).strip());
        }
        reply.err().lines().forEach(warnings);
        return id.get();
    }

    /**
     * Whether a job, or a task of an array, still waits or runs. On a machine without {@code squeue} none is known to.
     *
     * @throws InputException if the cluster does not answer
     */
    boolean isQueued(JobId job) throws IOException {
        Optional<Path> squeue = find("squeue");
        if (squeue.isEmpty()) {
            return false;
        }
        List<String> command = new ArrayList<>(
                List.of(squeue.get().toString(), "--noheader", "--format=%i", "--jobs=" + job.number()));
        job.clusterOption().ifPresent(command::add);
        Reply reply = call(command);
        // Slurm forgets a job some minutes after its end, and then calls its id invalid.
        if (reply.status() != 0 && !reply.err().contains("Invalid job id")) {
            throw new InputException("squeue cannot tell whether job " + job.number() + " has ended: "
                    + reply.err().strip());
        }
        return reply.out().lines().anyMatch(line -> line.strip().matches(job.number() + "(\\D.*)?"));
    }

    private Optional<Path> find(String program) {
        return Stream.of(environment.getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .map(entry -> folder.resolve(entry).resolve(program).toAbsolutePath())
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    private Reply call(List<String> command) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toAbsolutePath().toFile());
        builder.environment().putAll(environment);
        builder.environment().keySet().removeIf(name -> name.matches(WITHHELD));
        Process process = builder.start();
        process.getOutputStream().close();
        CompletableFuture<String> err = CompletableFuture.supplyAsync(() -> text(process.getErrorStream()));
        String out = text(process.getInputStream());
        return new Reply(process.onExit().join().exitValue(), out, err.join());
    }

    private static String text(InputStream stream) {
        try (stream) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
