package org.micropotts.app;

import java.nio.file.Path;
import org.micropotts.app.cli.Commands;
import org.micropotts.app.cli.Console;
import org.micropotts.app.cli.Installation;
import org.micropotts.engine.scenario.WarmUp;

/** Goes through a check and a short run, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    private Rehearsal() {}

    /** Takes a scratch folder. */
    public static void main(String[] arguments) {
        Main.configure();
        WarmUp.begin();
        String scenario = Installation.home().resolve("configs/crossbow.yaml").toString();
        Commands.execute(Console.ofProcess(), "check", scenario);
        Commands.execute(
                Console.ofProcess(),
                "run",
                scenario,
                "--output=" + Path.of(arguments[0], "results"),
                "--set=lattice.spacing=0.5",
                "--set=run={sweeps: 300, average: 200}");
        System.exit(0);
    }
}
