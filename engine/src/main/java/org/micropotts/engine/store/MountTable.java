package org.micropotts.engine.store;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Linux's list of mounted file systems. Some network file systems grant every lock that is free on this machine, whoever
 * holds it on another, and only their mount options tell.
 *
 * @param text as in fstab(5)
 */
record MountTable(String text) {

    /** Java takes POSIX locks, so NFS's {@code local_lock=flock} does no harm. */
    private static final List<String> LOCAL_LOCKS =
            List.of("localflock", "nolock", "local_lock=all", "local_lock=posix", "nobrl");

    /** The table of this process; an empty one on other systems. */
    static MountTable read() {
        try (InputStream in = new FileInputStream("/proc/self/mounts")) {
            return new MountTable(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            return new MountTable("");
        }
    }

    /** Why other machines do not see the locks at a real path, such as {@code lustre with localflock}. */
    Optional<String> localLocksAt(Path path) {
        String[] mount = null;
        for (String line : text.split("\n", -1)) {
            String[] fields = line.split(" ", -1);
            // The deepest mount counts, and of two at one place the later.
            if (fields.length >= 4
                    && holds(fields[1], path.toString())
                    && (mount == null || fields[1].length() >= mount[1].length())) {
                mount = fields;
            }
        }
        if (mount == null) {
            return Optional.empty();
        }
        for (String option : mount[3].split(",", -1)) {
            if (LOCAL_LOCKS.contains(option)) {
                return Optional.of(mount[2] + " with " + option);
            }
        }
        return mount[2].equals("fuse.sshfs") ? Optional.of("sshfs") : Optional.empty();
    }

    private static boolean holds(String escapedPlace, String path) {
        String place = escapedPlace
                .replace("\\040", " ")
                .replace("\\011", "\t")
                .replace("\\012", "\n")
                .replace("\\134", "\\");
        return place.equals("/") || (path + "/").startsWith(place + "/");
    }
}
