package org.micropotts.app.cli;

import java.nio.file.Path;
import java.util.List;
import org.micropotts.engine.host.scenario.Defaults;

/** What was installed with the program. The launcher says where, in system properties. */
public final class Installation {
    /** The plugins that a scenario gets without naming them. */
    public static final Defaults DEFAULTS = new Defaults(
            "metropolis",
            "fourier",
            List.of("summary"),
            List.of("summary", "series", "shape"),
            List.of("traction", "displacement", "reconstruction", "report"));

    /** What a study writes beside the default outputs: a study is hard to read without its report. */
    public static final List<String> STUDY_OUTPUTS = List.of("traction", "report");

    /** What a design writes beside the scenario's own outputs. */
    static final List<String> DESIGN_OUTPUTS = List.of("report");

    /** What {@code displace} and {@code reconstruct} write beside their field. */
    static final List<String> FIELD_OUTPUTS = List.of("summary", "report");

    private Installation() {}

    /** The folder of the launcher's project or distribution, which holds {@code configs}. */
    public static Path home() {
        return folder("micropotts.home");
    }

    /** The folder of the built-in plugin jars. */
    public static Path plugins() {
        return folder("micropotts.plugins");
    }

    /** The script that starts this program. */
    public static Path launcher() {
        return folder("micropotts.launcher");
    }

    private static Path folder(String property) {
        String path = System.getProperty(property);
        if (path == null) {
            throw new IllegalStateException(
                    "the system property " + property + " is not set; start micropotts through its launcher");
        }
        return Path.of(path).toAbsolutePath();
    }
}
