package org.micropotts.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.micropotts.api.InputException;
import org.micropotts.app.authoring.PluginProject;
import org.micropotts.app.authoring.Sdk;
import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.input.yaml.Names;
import org.micropotts.engine.work.run.RunRecords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new-plugin", description = "Write a Maven project with a working plugin, a test and a scenario.")
final class NewPluginCommand implements Subcommand {

    @Parameters(paramLabel = "DIR", description = "A new or empty folder; the plugin is named after it.")
    Path folder = Path.of("");

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description = "energy (the default), contour, active, update, pattern, measure or output.")
    PluginProject.Template kind = PluginProject.Template.ENERGY;

    @Override
    public int run(Console console) throws IOException {
        Path target = console.resolve(folder).toAbsolutePath().normalize();
        requireEmpty(target);
        Plugins installed = Plugins.load(Installation.plugins(), List.of());
        PluginProject project = PluginProject.forFolder(
                String.valueOf(target.getFileName()),
                kind,
                name -> installed.all().stream()
                        .anyMatch(type ->
                                Names.same(type.name(), name) || type.jar().id().equals(name)));
        try {
            project.write(target, Sdk.ofThisProgram(), RunRecords.version());
        } catch (java.nio.file.FileSystemException e) {
            throw new InputException("cannot write " + e.getFile() + "; choose a folder that you may write to", e);
        }
        String typed = folder.toString();
        console.out()
                .println("Wrote the plugin '" + project.name() + "'. Its code is " + folder.resolve(project.source()));
        console.out().println("  cd " + (typed.matches("[\\w./\\\\:-]+") ? typed : '"' + typed + '"'));
        console.out().println("  mvn package");
        console.out().println("  micropotts run scenario.yaml --plugins target");
        return 0;
    }

    private void requireEmpty(Path target) throws IOException {
        if (Files.isDirectory(target)) {
            try (Stream<Path> entries = Files.list(target)) {
                if (entries.allMatch(entry -> entry.endsWith(".git") || entry.endsWith(".DS_Store"))) {
                    return;
                }
            }
        }
        if (Files.exists(target)) {
            throw new InputException(folder + " exists and is not an empty folder; name a new one");
        }
    }
}
