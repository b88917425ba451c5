package org.micropotts.engine.model.measure;

import java.util.List;
import java.util.function.Function;
import org.micropotts.api.energy.PointForce;
import org.micropotts.api.output.Frame;
import org.micropotts.engine.model.energy.Energy;

/**
 * What a solver tells of its cells at one moment, all as one.
 *
 * @param forces gives their forces on the substrate, under the given terms of each kind of cell
 */
public record Moment(
        Frame shape,
        double area,
        double perimeter,
        double adhesiveArea,
        Function<List<Energy>, List<PointForce>> forces) {}
