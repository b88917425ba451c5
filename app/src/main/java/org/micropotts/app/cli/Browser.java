package org.micropotts.app.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Opens a page in the user's browser, if there is a user at a desktop. */
final class Browser {
    private Browser() {}

    static void open(URI address, Console console) {
        List<String> command = opener(System.getProperty("os.name", ""), console.environment());
        if (command.isEmpty() || !console.isTerminal()) {
            return;
        }
        try {
            // Other users can read a command's arguments, so the token goes in a file that only this user can read.
            Path page = Files.createTempFile("micropotts", ".html");
            page.toFile().deleteOnExit();
            Files.writeString(page, "<!doctype html><meta http-equiv=\"refresh\" content=\"0; url=" + address + "\">");
            new ProcessBuilder(Stream.concat(command.stream(), Stream.of(page.toString()))
                            .toList())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            console.inform("no browser could be started; open the address yourself");
        }
    }

    /** The command that opens a file; none over SSH or without a display. */
    static List<String> opener(String system, Map<String, String> environment) {
        if (environment.containsKey("SSH_CONNECTION")) {
            return List.of();
        }
        if (system.startsWith("Windows")) {
            return List.of("explorer");
        }
        if (system.startsWith("Mac")) {
            return List.of("open");
        }
        return environment.containsKey("DISPLAY") || environment.containsKey("WAYLAND_DISPLAY")
                ? List.of("xdg-open")
                : List.of();
    }
}
