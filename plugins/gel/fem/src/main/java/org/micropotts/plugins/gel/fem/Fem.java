package org.micropotts.plugins.gel.fem;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.Progress;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.gel.Gel;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.VectorField;

/**
 * The gel of Albert and Schwarz (2014): a block with a fixed base and free sides, centred under the traction's grid.
 * Example: {@code gel: {type: fem, young: 5 kPa}}.
 */
@Plugin(
        name = "fem",
        description =
                "Finite elements for a block with a fixed base and free sides, on hexahedra graded towards the cell.")
public record Fem(
        @Param(unit = "kPa", defaultValue = "5", min = 1e-6, description = "Young's modulus E")
        double young,

        @Param(defaultValue = "0.5", min = 0, max = 0.5, description = "Poisson's ratio ν")
        double poisson,

        @Param(unit = "um", defaultValue = "100", above = 0, max = 1e5, description = "Thickness h")
        double thickness,

        @Param(unit = "um", defaultValue = "250", above = 0, max = 1e5, description = "Side of the square block")
        double width,

        @Param(
                unit = "um",
                min = 0.001,
                description = "Size of the elements under the load; by default it follows from the load")
        @Nullable
        Double elementSize,

        @Param(defaultValue = "1000", min = 1, description = "Iterations after which the solver gives up")
        int maxIterations)
        implements Gel {
    private static final int USUAL_ELEMENTS_ACROSS = 40;
    /** In µm. Quadratic elements of this size still resolve the band of 2 µm in which a cell pulls. */
    private static final double COARSEST_FOR_A_CELL = 1;
    /** Traction below this part of the peak may lie on coarse elements. */
    private static final double FAINT = 0.01;

    private static final long BYTES_PER_NODE = 280;

    @Override
    public ElasticLayer layer() {
        return new ElasticLayer(young, poisson, thickness);
    }

    @Override
    public VectorField displace(VectorField traction, Progress progress) {
        Grid grid = traction.grid();
        Bounds window = grid.bounds();
        if (Math.max(window.width(), window.height()) - grid.spacing() > width * (1 + 1e-9)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "the load covers %.1f × %.1f µm and does not fit the block of %.1f × %.1f µm; make the block wider, or use the fourier solver",
                    window.width() - grid.spacing(),
                    window.height() - grid.spacing(),
                    width,
                    width));
        }
        Bounds load = loadedPart(traction);
        if (load == null) {
            return traction;
        }
        double size = elementSize != null
                ? elementSize
                : Math.max(
                        grid.spacing() / 2,
                        Math.min(
                                Math.max(load.width(), load.height()) / USUAL_ELEMENTS_ACROSS,
                                Math.max(COARSEST_FOR_A_CELL, 2 * grid.spacing())));
        Bounds fine = load.grown(size);
        double[] edgesX = MeshGrading.across(window.centre().x(), width, fine.minX(), fine.maxX(), size);
        double[] edgesY = MeshGrading.across(window.centre().y(), width, fine.minY(), fine.maxY(), size);
        double[] edgesZ = MeshGrading.down(thickness, size);
        requireMemory(
                8.0 * edgesX.length * edgesY.length * edgesZ.length, Math.max(edgesX.length, edgesY.length), size);
        AxisElements x = new AxisElements(edgesX, false);
        AxisElements y = new AxisElements(edgesY, false);
        ElasticBlock block = new ElasticBlock(x, y, new AxisElements(edgesZ, true), poisson);
        SurfaceTransfer surface = new SurfaceTransfer(x, y, grid);
        double[][][][] forces = block.zero();
        surface.load(traction, 1 / layer().shearModulus(), forces[0][0], forces[1][0]);
        double[][][][] moved = Minres.solve(block, forces, maxIterations, progress);
        return surface.sample(moved[0][0], moved[1][0]);
    }

    private static void requireMemory(double nodes, int edgesAcross, double size) {
        double needed = nodes * BYTES_PER_NODE + 400.0 * edgesAcross * edgesAcross;
        Runtime runtime = Runtime.getRuntime();
        if (needed > 0.8 * runtime.maxMemory()) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "elements of %.3g µm under this load need about %.0f MB, but Java may use %d MB; use a larger element-size or the fourier solver",
                    size,
                    needed / 0.8 / 1e6,
                    runtime.maxMemory() / 1_000_000));
        }
    }

    private static @Nullable Bounds loadedPart(VectorField traction) {
        Grid grid = traction.grid();
        double[] magnitudes = new double[grid.size()];
        int columns = grid.columns();
        Arrays.setAll(
                magnitudes,
                i -> Math.abs(traction.x(i % columns, i / columns)) + Math.abs(traction.y(i % columns, i / columns)));
        double faint = FAINT * Arrays.stream(magnitudes).max().orElse(0);
        return IntStream.range(0, magnitudes.length)
                .filter(i -> magnitudes[i] > faint)
                .mapToObj(i -> new Grid(grid.x(i % columns), grid.y(i / columns), grid.spacing(), 1, 1).bounds())
                .reduce(Bounds::union)
                .orElse(null);
    }
}
