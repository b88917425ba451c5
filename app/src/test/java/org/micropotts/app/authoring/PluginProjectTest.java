package org.micropotts.app.authoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginProjectTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "cortex, cortex",
        "My Term_2, my-term-2",
        "stressFibre, stress-fibre",
        "Größe, gro-e",
        "3d, my-3d",
        "off, my-off",
        "line, my-line",
        "細胞, my-plugin"
    })
    void anyFolderGivesAUsableName(String name, String expected) {
        assertEquals(
                expected,
                PluginProject.forFolder(name, PluginProject.Template.ENERGY, "line"::equals)
                        .name());
    }

    /** The names are those whose class would hide a type of the api. */
    @ParameterizedTest
    @CsvSource({
        "ENERGY, whole-cell",
        "ACTIVE, active",
        "UPDATE, update",
        "PATTERN, pattern",
        "MEASURE, measure",
        "OUTPUT, output"
    })
    void eachTemplateIsShortAndCompiles(PluginProject.Template kind, String name) throws IOException {
        PluginProject project = new PluginProject(kind, name);
        project.write(folder, new Sdk(Map.of()), "1");
        Path source = folder.resolve(project.source());
        long code = Files.readString(source)
                .replaceAll("(?s)/\\*.*?\\*/", "")
                .lines()
                .filter(line -> !line.isBlank())
                .count();
        assertTrue(code <= 25, code + " lines of code");
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-encoding",
                                "UTF-8",
                                "-proc:none",
                                "-Xlint:all,-path",
                                "-Werror",
                                source.toString()));
    }
}
