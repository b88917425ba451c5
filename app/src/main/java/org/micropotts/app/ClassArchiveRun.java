package org.micropotts.app;

import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import org.micropotts.app.cli.Installation;
import org.micropotts.engine.host.scenario.WarmUp;

/** Goes through a check and a short run, so that the launcher can archive the classes that they load. */
public final class ClassArchiveRun {
    private ClassArchiveRun() {}

    /** Takes a scratch folder. */
    public static void main(String[] arguments) throws ExecutionException, InterruptedException {
        Main.configure();
        WarmUp.begin();
        String scenario = Installation.home().resolve("configs/crossbow.yaml").toString();
        Main.execute("check", scenario);
        Main.execute(
                "run",
                scenario,
                "--output=" + Path.of(arguments[0], "results"),
                "--set=lattice.spacing=0.5",
                "--set=run={sweeps: 300, average: 200}");
        Main.execute(
                "run",
                scenario,
                "--output=" + Path.of(arguments[0], "contour"),
                "--set=solver=contour",
                "--set=gel=off");
        System.exit(0);
    }
}
