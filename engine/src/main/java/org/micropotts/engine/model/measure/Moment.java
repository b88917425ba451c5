package org.micropotts.engine.model.measure;

import java.util.List;
import java.util.function.BiConsumer;
import org.micropotts.api.output.Frame;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.traction.DiscKernel;

/**
 * What a solver tells of its cells at one moment, all as one.
 *
 * @param forces hands their pull to a kernel, under the given terms of each kind of cell
 */
public record Moment(
        Frame shape, double area, double perimeter, double adhesiveArea, BiConsumer<List<Energy>, DiscKernel> forces) {}
