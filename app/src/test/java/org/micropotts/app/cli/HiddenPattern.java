package org.micropotts.app.cli;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.Map;

/** Designs a free form from nothing but the outline of a cell on a pattern. */
public final class HiddenPattern {
    /** The cell of Fig. 2 of Albert and Schwarz (2014). */
    static final String CELL = """
            energy:
              area: {tension: 0.7}
              line: {tension: 10}
              elastic-arc: {rigidity: 238}
              adhesion-saturation: {density: 20, spread-area: 1200}
            """;

    private static final double PIXEL = 0.1;

    private final Cli cli;

    /** Writes {@code design.yaml}, which asks for the outline of the cell on the pattern. */
    public HiddenPattern(Cli cli, String pattern, String freeForm) throws IOException {
        this.cli = cli;
        cli.write("hidden.yaml", CELL + "solver: contour\npattern: " + pattern)
                .run("run", "hidden.yaml", "-o", "hidden")
                .expect(0);
        cli.write(
                "design.yaml",
                CELL + "design: {free-form: " + freeForm
                        + ", goals: {shape: {file: hidden/contour.csv, centred: false}}}");
    }

    /** Runs the scenario of the design in {@code out}, and counts the intersection over union of the two cells by pixels. */
    public double overlap() throws IOException {
        cli.run("run", "out/designed.yaml", "-o", "found").expect(0);
        Path2D hidden = outline("hidden");
        Path2D found = outline("found");
        Rectangle2D box = hidden.getBounds2D().createUnion(found.getBounds2D());
        int both = 0;
        int either = 0;
        for (double x = box.getMinX() + PIXEL / 2; x < box.getMaxX(); x += PIXEL) {
            for (double y = box.getMinY() + PIXEL / 2; y < box.getMaxY(); y += PIXEL) {
                int count = (hidden.contains(x, y) ? 1 : 0) + (found.contains(x, y) ? 1 : 0);
                both += count / 2;
                either += Math.min(1, count);
            }
        }
        return (double) both / either;
    }

    private Path2D outline(String results) throws IOException {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        String contour = "";
        for (Map<String, String> row : Studies.table(cli.read(results + "/contour.csv"))) {
            double x = Double.parseDouble(row.get("x_um"));
            double y = Double.parseDouble(row.get("y_um"));
            if (row.get("contour").equals(contour)) {
                path.lineTo(x, y);
            } else {
                path.moveTo(x, y);
            }
            contour = row.get("contour");
        }
        return path;
    }
}
