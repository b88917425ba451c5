package org.micropotts.engine.check;

import java.util.List;
import java.util.stream.IntStream;
import org.micropotts.api.Progress;
import org.micropotts.api.gel.Gel;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;

/** Checks a gel's solver on a small contractile load. */
final class GelChecks {
    private static final Grid GRID = new Grid(-16, -12, 1, 33, 25);

    private GelChecks() {}

    static void run(Gel gel, Findings findings) {
        findings.run("displacement", () -> {
            VectorField once = gel.displace(load(1), Progress.SILENT);
            VectorField twice = gel.displace(load(2), Progress.SILENT);
            Point probe = new Point(4, 3);
            if (!once.grid().equals(GRID)) {
                throw Findings.failure("it is not on the grid of the traction");
            } else if (!(once.at(probe).x() < 0 && once.at(probe).y() < 0)) {
                throw Findings.failure("an inward pull gave %s at %s", once.at(probe), probe);
            }
            for (int i = 0; i < GRID.size(); i++) {
                Point at = position(i);
                if (!(twice.at(at).minus(once.at(at).times(2)).length()
                        <= 1e-3 * once.at(probe).length())) {
                    throw Findings.failure(
                            "twice the load gave %s at %s, and not twice %s", twice.at(at), at, once.at(at));
                }
            }
            return "finite, along the load, and linear in it";
        });
    }

    private static VectorField load(double peak) {
        List<Point> vectors = IntStream.range(0, GRID.size())
                .mapToObj(GelChecks::position)
                .map(at -> at.times(-peak / 4 * Math.exp(-at.length() * at.length() / 18)))
                .toList();
        return new VectorField(
                GRID,
                vectors.stream().mapToDouble(Point::x).toArray(),
                vectors.stream().mapToDouble(Point::y).toArray());
    }

    private static Point position(int index) {
        return new Point(GRID.x(index % GRID.columns()), GRID.y(index / GRID.columns()));
    }
}
