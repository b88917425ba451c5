package org.micropotts.engine.work.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.micropotts.api.InputException;
import org.micropotts.api.output.Output;
import org.micropotts.api.output.ResultFiles;
import org.micropotts.engine.host.plugin.Blame;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.input.parameter.PluginFailure;

/** Lets outputs write side by side. One that fails costs the others nothing. */
public final class OutputWriter {
    /** What each output is asked to do, such as {@code (output, files) -> output.write(run, files)}. */
    @FunctionalInterface
    public interface Job {
        void run(Output output, ResultFiles files) throws IOException;
    }

    /** Written by the host, after or before the outputs. */
    private static final Set<String> RESERVED = Set.of(RunRecords.SCENARIO, RunRecords.PROVENANCE);

    private final Collection<PluginType> plugins;
    private final int threads;

    /**
     * Makes a writer.
     *
     * @param plugins those in use, so that a failure can name its plugin
     * @param threads how many outputs may work at once
     */
    public OutputWriter(Collection<PluginType> plugins, int threads) {
        this.plugins = plugins;
        this.threads = threads;
    }

    /**
     * Gives each output the job, and then throws if any failed: an {@link InputException} if bad input was the only
     * cause, and else an {@link OutputFailure}.
     */
    public void write(Map<String, Output> outputs, ResultFiles files, Job job) {
        Map<String, String> writers = new ConcurrentHashMap<>();
        List<WorkerPool.Task<Optional<Throwable>>> tasks = new ArrayList<>();
        outputs.forEach((key, output) -> tasks.add(() -> attempt(job, output, (name, content) -> {
            String first = RESERVED.contains(name) ? "micropotts" : writers.putIfAbsent(name, key);
            if (first != null && !first.equals(key)) {
                throw new InputException(first + " writes " + name + " too; keep one of the two");
            }
            files.write(name, content);
        })));
        // Outputs are grouped by cause, since all that need the gel share its failure.
        Map<Throwable, List<String>> failed = new LinkedHashMap<>();
        try (WorkerPool pool = new WorkerPool(threads, plugins)) {
            Iterator<Optional<Throwable>> failures = pool.all(tasks).iterator();
            for (String key : outputs.keySet()) {
                failures.next()
                        .ifPresent(cause -> failed.computeIfAbsent(cause, any -> new ArrayList<>())
                                .add(key));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        throwIfAny(failed);
    }

    /** Returns a failure instead of throwing it, which would stop the other outputs. */
    private static Optional<Throwable> attempt(Job job, Output output, ResultFiles files) {
        try {
            job.run(output, files);
            return Optional.empty();
        } catch (Throwable failure) {
            return Optional.of(failure);
        }
    }

    private void throwIfAny(Map<Throwable, List<String>> failed) {
        if (failed.isEmpty()) {
            return;
        }
        List<String> lines = new ArrayList<>();
        failed.forEach((cause, keys) -> lines.add(
                (keys.size() == 1 ? "output " : "outputs ") + String.join(", ", keys) + ": " + describe(cause)));
        String message = String.join("\n", lines);
        Throwable first = failed.keySet().iterator().next();
        throw failed.keySet().stream().allMatch(InputException.class::isInstance)
                ? new InputException(message, first)
                : new OutputFailure(message, first);
    }

    private String describe(Throwable cause) {
        if (cause instanceof OutOfMemoryError) {
            return "out of memory; allow more with MICROPOTTS_JAVA_OPTS=-Xmx8g";
        }
        if (cause instanceof InputException || cause instanceof IOException || cause instanceof UncheckedIOException) {
            return String.valueOf(cause.getMessage());
        }
        RuntimeException blamed = Blame.assign(cause, plugins);
        return blamed instanceof PluginFailure ? String.valueOf(blamed.getMessage()) : cause.toString();
    }
}
