package org.micropotts.app.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.engine.input.yaml.Location;
import org.micropotts.engine.input.yaml.Names;
import org.micropotts.engine.input.yaml.Trees;
import org.micropotts.engine.input.yaml.YamlReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "examples", description = "List the bundled scenarios, or copy one here.")
final class ExamplesCommand implements Subcommand {
    private static final String ENDING = ".yaml";

    @Parameters(arity = "0..1", paramLabel = "NAME", description = "The scenario to copy, such as crossbow.")
    @Nullable
    String name;

    @Override
    public int run(Console console) throws IOException {
        Path configs = Installation.home().resolve("configs").normalize();
        Map<String, Path> examples = find(configs);
        if (name == null) {
            Columns table = new Columns();
            for (Map.Entry<String, Path> example : examples.entrySet()) {
                table.add(example.getKey(), headline(example.getValue()));
            }
            table.print(console.out());
            return 0;
        }
        String typed = name.endsWith(ENDING) ? name.substring(0, name.length() - ENDING.length()) : name;
        String found = Names.match(typed, examples.keySet())
                .or(() -> Names.match("paper/" + typed, examples.keySet()))
                .orElseThrow(() ->
                        new InputException("unknown example '" + typed + "'" + Names.advice(typed, examples.keySet())));
        String files = copy(console, configs, Objects.requireNonNull(examples.get(found))).stream()
                .map(file -> configs.relativize(file).toString())
                .collect(Collectors.joining(", "));
        String command = found.startsWith("design/") ? "design " : "run ";
        console.out().println("Copied " + files + ". Run it with: micropotts " + command + found + ENDING);
        return 0;
    }

    /** The scenarios by name, those of subfolders last. */
    private static Map<String, Path> find(Path configs) throws IOException {
        Map<String, Path> examples = new LinkedHashMap<>();
        try (Stream<Path> files = Files.walk(configs)) {
            files.filter(file -> file.toString().endsWith(ENDING))
                    .sorted(Comparator.comparingInt(Path::getNameCount).thenComparing(Comparator.naturalOrder()))
                    .forEach(file -> {
                        String path = configs.relativize(file).toString().replace(File.separatorChar, '/');
                        examples.put(path.substring(0, path.length() - ENDING.length()), file);
                    });
        }
        return examples;
    }

    private static String headline(Path scenario) throws IOException {
        String first = Files.readString(scenario).lines().findFirst().orElse("");
        return first.startsWith("#") ? first.substring(1).strip() : "";
    }

    /** Copies a scenario with the files that it names, in the layout that they have in the installation. */
    private Set<Path> copy(Console console, Path configs, Path scenario) throws IOException {
        Set<Path> needed = new LinkedHashSet<>();
        collect(configs, scenario, needed);
        Map<Path, Path> copies = new LinkedHashMap<>();
        for (Path file : needed) {
            Path target = console.resolve(configs.relativize(file));
            if (!Files.exists(target)) {
                copies.put(file, target);
            } else if (Files.isDirectory(target) || Files.mismatch(file, target) >= 0) {
                throw new InputException(
                        target + " exists and differs from the example; move it, or go to another folder");
            }
        }
        for (Map.Entry<Path, Path> copy : copies.entrySet()) {
            Files.createDirectories(copy.getValue().toAbsolutePath().getParent());
            // Files.copy would pass on the permissions of a read-only installation.
            Files.write(copy.getValue(), Files.readAllBytes(copy.getKey()), StandardOpenOption.CREATE_NEW);
        }
        return needed;
    }

    private static void collect(Path configs, Path file, Set<Path> needed) throws IOException {
        if (!needed.add(file) || !file.toString().endsWith(ENDING)) {
            return;
        }
        List<String> texts = new ArrayList<>();
        Trees.mapScalars(YamlReader.value(Files.readString(file), Location.NOWHERE), scalar -> {
            texts.add(scalar.text());
            return scalar;
        });
        for (String text : texts) {
            Path named = text.matches("[\\w./-]+") ? file.resolveSibling(text).normalize() : configs;
            if (named.startsWith(configs) && Files.isRegularFile(named)) {
                collect(configs, named, needed);
            }
        }
    }
}
