package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PatternPreviewTest {
    @TempDir
    Path folder;

    private Cli withOutline() throws IOException {
        return Cli.in(folder)
                .write("l.csv", "x_um,y_um\n0,0\n8,0\n8,8\n24,8\n24,16\n0,16\n")
                .write(
                        "s.yaml",
                        Scenarios.QUICK.replace("{type: disc, diameter: 20 um}", "{type: outline, file: l.csv}"));
    }

    @Test
    void checkDrawsWhatWasReadUnmirroredWithItsSize() throws IOException {
        String out = withOutline().run("check", "s.yaml").expect(0).out();
        assertTrue(out.contains("24 um wide and 16 um high"), out);
        List<Integer> widths = out.lines()
                .filter(line -> line.startsWith("  █"))
                .map(line -> line.strip().length())
                .distinct()
                .toList();
        assertEquals(List.of(16, 48), widths, out);
    }

    @Test
    void aPatternThatDoesNotFitComesWithWhatIsDoubtfulInItsFile() throws IOException {
        withOutline()
                .run("check", "s.yaml", "--set", "pattern.pixel-size=1mm")
                .expectRefusal("the limit is", "Check pixel-size");
    }

    @Test
    void thePictureIsWrittenOnRequestAndReplacesNothing() throws IOException {
        Cli cli = withOutline();
        cli.run("check", "s.yaml", "--picture", "read.png").expect(0);
        BufferedImage picture = ImageIO.read(folder.resolve("read.png").toFile());
        assertTrue(picture.getWidth() > picture.getHeight());
        cli.run("check", "s.yaml", "--picture", "read.png").expectRefusal("exists");
        cli.run("check", "s.yaml", "--picture", "nowhere/read.png").expectRefusal("cannot write");
    }
}
