package org.micropotts.engine.contour;

import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import org.micropotts.api.energy.ArcTerm;
import org.micropotts.api.energy.ContourTerm;
import org.micropotts.api.energy.FieldTerm;
import org.micropotts.api.energy.StressTerm;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.engine.input.parameter.Position;
import org.micropotts.engine.model.TestModel;

/** Seeded scenarios for the contour solver: patterns that give only {@code contains}, under all kinds of term. */
final class RandomCells {
    private RandomCells() {}

    /** A scenario, and whether it has a field, which leaves a real net force. */
    record Case(TestModel model, boolean hasField) {}

    static Case of(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        TestModel model = new TestModel()
                .lattice(0.25, null)
                .contour(random.nextInt(4) == 0 ? random.nextDouble(0.15, 0.5) : 0.25)
                .on(pattern(random));
        double surface = logUniform(random, 0.2, 2);
        double line = logUniform(random, 1, 30);
        double adhesion = surface + line * logUniform(random, 0.6, 8);
        double reference = logUniform(random, 300, 5000);
        double rigidity = random.nextInt(3) == 0 ? 0 : logUniform(random, 10, 2000);
        model.with("area", (WholeCellTerm) c -> surface * c.area())
                .with("line", (WholeCellTerm) c -> line * c.perimeter())
                .with("arc", (ArcTerm) a -> rigidity / (2 * a.span()) * Math.pow(a.length() - a.span(), 2))
                .with("adhesion", (WholeCellTerm)
                        c -> -adhesion * reference * c.adhesiveArea() / (reference + c.adhesiveArea()));
        double stiffness = logUniform(random, 1e-3, 1);
        double size = random.nextDouble(60, 400);
        double density = random.nextDouble(-0.5, 1) * adhesion;
        int extra = random.nextInt(10);
        switch (extra) {
            case 0, 1 -> model.with("area", (WholeCellTerm) c -> stiffness * Math.pow(c.area() - size, 2));
            case 2 ->
                model.with("membrane", (WholeCellTerm) c ->
                        stiffness * Math.pow(Math.max(0, c.perimeter() - size / 4), 2));
            case 3 -> model.with("spot", (FieldTerm) p -> density * Math.exp(-(p.x() * p.x() + p.y() * p.y()) / 40));
            case 4 -> model.with("half", (FieldTerm) p -> p.x() + 0.3 * p.y() > 2 ? Math.abs(density) : 0);
            default -> {}
        }
        model.cell(random.nextDouble(5, 20), random.nextBoolean() ? Position.Chosen.AUTO : Position.Chosen.RANDOM);
        return new Case(random.nextInt(3) == 0 ? model.covering() : model, extra == 3 || extra == 4);
    }

    /** The same cell with bending, a tension that depends on direction, or parallel fibres. */
    static TestModel uneven(long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        double size = logUniform(random, 1, 100);
        double turn = random.nextDouble(Math.PI);
        return of(seed).model()
                .with(
                        "uneven",
                        switch ((int) (seed % 3)) {
                            case 0 -> (ContourTerm) p -> size / 2 * p.curvature() * p.curvature();
                            case 1 ->
                                (ContourTerm) p -> size
                                        / 10
                                        * Math.hypot(Math.cos(p.angle() - turn), 2 * Math.sin(p.angle() - turn));
                            default -> (StressTerm) clock -> new Point(size / 30, 0).rotated(turn);
                        });
    }

    /** Bars, dots and rings, some with pieces cut out; one in five is made of pixels. */
    private static Pattern pattern(SplittableRandom random) {
        BiPredicate<Double, Double> shape = (x, y) -> false;
        for (int parts = random.nextInt(1, 8); parts > 0; parts--) {
            shape = parts == 1 && random.nextInt(4) == 0
                    ? shape.and(dot(random, 0).negate()).or(bar(random))
                    : shape.or(
                            random.nextInt(5) < 3
                                    ? bar(random)
                                    : dot(random, random.nextInt(3) == 0 ? random.nextDouble(3, 9) : 0));
        }
        BiPredicate<Double, Double> smooth = shape;
        double pixel = random.nextDouble(0.1, 0.6);
        return TestModel.pattern(
                new Bounds(-18, -18, 18, 18),
                random.nextInt(5) > 0
                        ? smooth
                        : (x, y) -> smooth.test(pixel * Math.rint(x / pixel), pixel * Math.rint(y / pixel)));
    }

    private static BiPredicate<Double, Double> bar(SplittableRandom random) {
        Point centre = new Point(random.nextDouble(-9, 9), random.nextDouble(-9, 9));
        Point along = new Point(1, 0)
                .rotated(random.nextBoolean() ? random.nextInt(2) * Math.PI / 2 : random.nextDouble(Math.PI));
        double halfLength = random.nextDouble(4, 16);
        double halfWidth = random.nextDouble(0.5, 3.5);
        return (x, y) -> Math.abs((x - centre.x()) * along.x() + (y - centre.y()) * along.y()) < halfLength
                && Math.abs((y - centre.y()) * along.x() - (x - centre.x()) * along.y()) < halfWidth;
    }

    private static BiPredicate<Double, Double> dot(SplittableRandom random, double hole) {
        Point centre = new Point(random.nextDouble(-10, 10), random.nextDouble(-10, 10));
        double radius = hole + random.nextDouble(1, 5);
        return (x, y) -> {
            double distance = new Point(x, y).minus(centre).length();
            return distance < radius && distance >= hole;
        };
    }

    private static double logUniform(SplittableRandom random, double least, double greatest) {
        return least * Math.pow(greatest / least, random.nextDouble());
    }
}
