package org.micropotts.plugins.pattern.presets;

import java.util.List;
import org.micropotts.api.Notes;
import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;
import org.micropotts.api.Plugin;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;

/**
 * Example: {@code pattern: {type: shapes, add: [{circle: {radius: 15}}], subtract: [{polygon: [[0, 0], [20, -9], [20, 9]]}]}}.
 */
@Plugin(name = "shapes", description = "Polygons, circles, rectangles and thick lines, which keep their coordinates.")
public record Shapes(
        @Param(description = "The adhesive shapes") List<Shape> add,

        @Param(defaultValue = "[]", description = "Shapes that are cut out of them")
        List<Shape> subtract)
        implements Pattern {

    public Shapes {
        if (add.isEmpty()) {
            throw new ParameterException("add", "expected at least one shape, such as {circle: {radius: 15}}");
        }
    }

    @Override
    public Region region(Notes notes) {
        return new Combination(
                add.stream().map(Shape::region).toList(),
                subtract.stream().map(Shape::region).toList());
    }

    @Override
    public boolean centred() {
        return false;
    }
}
