package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginCommandsTest {
    @TempDir
    Path folder;

    private static String jar(String name) {
        return Cli.PROJECT.resolve("plugins/target/jars/" + name + ".jar").toString();
    }

    @Test
    void newPluginLeavesExistingFilesAlone() throws IOException {
        Cli cli = Cli.in(folder).write("mine/pom.xml", "precious");
        cli.run("new-plugin", "mine").expectRefusal("not an empty folder");
        cli.run("new-plugin", "other", "--kind", "force").expectRefusal("--kind");
        assertEquals("precious", cli.read("mine/pom.xml"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "energy-elastic-arc --set rigidity=238nN",
                "energy-adhesion-saturation",
                "energy-area-constraint",
                "update-metropolis",
                "pattern-presets --name crossbow",
                "energy-formula --set energy=area^2"
            })
    void builtInPluginsPassTheChecks(String line) {
        String[] words = ("check-plugin " + line).split(" ", -1);
        words[1] = jar(words[1]);
        assertTrue(Cli.in(folder).run(words).expect(0).out().contains("passes all checks"));
    }

    @Test
    void aParameterMayNameAFile() throws IOException {
        Cli cli = Cli.in(folder).write("corner.csv", "x_um,y_um\n0,0\n20,0\n0,10\n");
        String out = cli.run("check-plugin", jar("pattern-files"), "--name", "outline", "--set", "file=corner.csv")
                .expect(0)
                .out();
        assertTrue(out.contains("20.00 × 10.00 µm"), out);
    }

    @Test
    void aFailedCheckNamesPluginAndCause() {
        Cli.Outcome outcome =
                Cli.in(folder).run("check-plugin", jar("energy-formula"), "--set", "energy=sqrt(100 - area)");
        outcome.expect(1).expectInErr("'formula'", "finite values");
        assertTrue(outcome.out().contains("NaN"), outcome.out());
    }

    @Test
    void whatCannotBeCheckedIsBadInput() throws IOException {
        Cli cli = Cli.in(folder).write("broken.jar", "no zip");
        cli.run("check-plugin", "missing.jar").expectRefusal("mvn package");
        cli.run("check-plugin", "broken.jar").expectRefusal("broken.jar", "not a readable jar");
        cli.run("check-plugin", jar("energy-formula")).expectRefusal("--set", "energy or density");
        cli.run("check-plugin", jar("energy-line"), "--set", "tensoin=3").expectRefusal("tension");
    }
}
