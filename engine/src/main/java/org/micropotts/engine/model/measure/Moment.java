package org.micropotts.engine.model.measure;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.output.Frame;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.traction.DiscKernel;

/**
 * What a solver tells of its cell at one moment.
 *
 * @param forces hands the cell's pull under an energy to a kernel
 * @param pattern the adhesive sites round a cell that has left the model's grid
 */
public record Moment(
        Frame shape,
        double area,
        double perimeter,
        double adhesiveArea,
        BiConsumer<Energy, DiscKernel> forces,
        Optional<Supplier<Mask>> pattern) {

    /** On the model's own grid. */
    public Moment(
            Frame shape, double area, double perimeter, double adhesiveArea, BiConsumer<Energy, DiscKernel> forces) {
        this(shape, area, perimeter, adhesiveArea, forces, Optional.empty());
    }
}
