package org.micropotts.app.authoring;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A Maven project with a working plugin, its test and a scenario.
 *
 * @param name the plugin's name in scenarios
 */
public record PluginProject(Template kind, String name) {
    /** YAML and scenarios give these words a meaning of their own. */
    private static final Set<String> RESERVED =
            Set.of("on", "off", "true", "false", "yes", "no", "null", "none", "type");

    /** The kinds that have a template. */
    public enum Template {
        ENERGY("Term", "1"),
        CONTOUR("Term", "1.1"),
        ACTIVE("Term", "1.1"),
        UPDATE("Rule", "1"),
        PATTERN("Pattern", "1"),
        MEASURE("Measure", "1.1"),
        OUTPUT("Output", "1");

        private final String noun;

        /** The oldest version of the api that has this kind. */
        private final String api;

        Template(String noun, String api) {
            this.noun = noun;
            this.api = api;
        }
    }

    /** Names the plugin after its folder, unless that name is taken or unfit. */
    public static PluginProject forFolder(String folder, Template kind, Predicate<String> taken) {
        String name = java.text.Normalizer.normalize(folder, java.text.Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("([a-z\\d])([A-Z])", "$1-$2")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z\\d]+", "-")
                .replaceAll("^-|-$", "");
        if (name.isEmpty()) {
            name = "my-plugin";
        }
        boolean fit = Character.isLetter(name.charAt(0)) && !RESERVED.contains(name) && !taken.test(name);
        return new PluginProject(kind, fit ? name : "my-" + name);
    }

    /** The path of the plugin's one source file. */
    public String source() {
        return "src/main/java/myplugins/" + className() + ".java";
    }

    /** Writes into a folder that holds none of the project's files. */
    public void write(Path folder, Sdk sdk, String version) throws IOException {
        Map<String, String> templates = Map.ofEntries(
                Map.entry("pom.xml", "pom.xml"),
                Map.entry("README.md", "README.md"),
                Map.entry(".gitignore", "gitignore"),
                Map.entry("scenario.yaml", ofKind("scenario.yaml")),
                Map.entry(source(), ofKind("Plugin.java")),
                Map.entry("src/test/java/myplugins/" + className() + "Test.java", "PluginTest.java"));
        for (Map.Entry<String, String> file : templates.entrySet()) {
            String text = template(file.getValue())
                    .replace("{{name}}", name)
                    .replace("{{class}}", className())
                    .replace("{{version}}", version)
                    .replace("{{api}}", kind.api)
                    .replace("{{sdk}}", sdk.dependencies());
            Path target = folder.resolve(file.getKey());
            Files.createDirectories(target.toAbsolutePath().getParent());
            Files.writeString(target, text, StandardOpenOption.CREATE_NEW);
        }
        sdk.copyTo(folder.resolve("sdk"));
    }

    /** A class must not hide a type that its file uses, such as UpdateRule. */
    private String className() {
        String camel = Pattern.compile("(?:^|-)(.)")
                .matcher(name)
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
        String full = camel.endsWith(kind.noun) ? camel : camel + kind.noun;
        return Pattern.compile("\\b" + full + "\\b")
                        .matcher(template(ofKind("Plugin.java")))
                        .find()
                ? "My" + full
                : full;
    }

    private String ofKind(String file) {
        return kind.name().toLowerCase(Locale.ROOT) + "/" + file;
    }

    private static String template(String file) {
        try (InputStream in =
                Objects.requireNonNull(PluginProject.class.getResourceAsStream(file + ".template"), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
