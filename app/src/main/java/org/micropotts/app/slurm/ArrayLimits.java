package org.micropotts.app.slurm;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.micropotts.api.InputException;

/**
 * What a cluster allows of job arrays, after slurm.conf(5).
 *
 * @param size MaxArraySize: indices are below it, and 0 forbids arrays
 * @param tasks max_array_tasks of SchedulerParameters: the most tasks in one array
 */
record ArrayLimits(int size, int tasks) {

    private static final int DEFAULT_SIZE = 1001;

    /** Reads what {@code scontrol show config} prints. What it does not say has Slurm's default. */
    static ArrayLimits parse(String configuration) {
        int size = number("(?m)^MaxArraySize\\s*=\\s*(\\d{1,9})", configuration, DEFAULT_SIZE);
        return new ArrayLimits(
                size, number("(?mi)^SchedulerParameters\\s*=.*\\bmax_array_tasks=(\\d{1,9})", configuration, size));
    }

    private static int number(String pattern, String text, int otherwise) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        return matcher.find() ? Integer.parseInt(matcher.group(1)) : otherwise;
    }

    /** The most tasks of an array that counts from 1. */
    int mostTasksFromOne() {
        return Math.max(0, Math.min(size - 1, tasks));
    }

    /** Throws an {@link InputException} unless an array of so many tasks with that greatest index is allowed. */
    void require(int count, int greatestIndex) {
        if (greatestIndex >= size || count > tasks) {
            String limit = greatestIndex >= size ? "MaxArraySize = " + size : "max_array_tasks = " + tasks;
            throw new InputException(
                    mostTasksFromOne() == 0
                            ? "this cluster allows no job arrays (" + limit
                                    + "); submit 'run --shard I/N' as single jobs"
                            : "this cluster allows at most " + mostTasksFromOne() + " shards (" + limit + "), not "
                                    + greatestIndex + "; give a smaller --shards");
        }
    }
}
