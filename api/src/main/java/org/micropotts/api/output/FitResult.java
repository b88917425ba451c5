package org.micropotts.api.output;

import java.util.List;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;

/** Parameters that were fitted to measurements. Positions are in µm, in the coordinates of the pattern. */
public interface FitResult {
    /** {@return a short name, such as that of the scenario's file; it is the user's text} */
    String title();

    /** {@return sentences on how the measurements were read} */
    List<String> notes();

    /** {@return one fit for each variant of the scenario, in its order; just one if it has no variants} */
    List<Variant> variants();

    /** The fit of one model. */
    interface Variant {
        /** {@return the name in the scenario, which is the user's text; empty if there are no variants} */
        String name();

        /** {@return Σ(u_exp − u_sim)² / Σu_exp² over all displacements; without any, the mean misfit of the shapes} */
        double l2();

        /** {@return the fitted parameters} */
        List<Value> parameters();

        /** {@return ratios of parameters that are not determined one by one} */
        List<Value> ratios();

        /** {@return what the user should know about this fit} */
        List<String> warnings();

        /** {@return each measurement beside the model, in the scenario's order} */
        List<Comparison> comparisons();

        /** {@return the scenario in YAML, with the fitted values} */
        String scenario();
    }

    /** A fitted number. */
    interface Value {
        /** {@return the parameter's path, or two of them with a slash between} */
        String name();

        /** {@return the unit, or nothing} */
        String unit();

        /** {@return whether the measurements fix it; if not, the numbers are NaN} */
        boolean determined();

        /** {@return the best value} */
        double value();

        /** {@return the lower end of the 95 % interval} */
        double lower();

        /** {@return the upper end of the 95 % interval} */
        double upper();
    }

    /** A measurement beside the model. Later releases may add kinds of it. */
    interface Comparison {
        /** {@return the names of the measurement's files} */
        String name();

        /** {@return the normalised squared misfit of this measurement} */
        double l2();

        /** {@return sentences on how the measurement was aligned with the pattern} */
        List<String> notes();
    }

    /** Displacements. */
    interface OfFields extends Comparison {
        /** {@return the mean over the cells, without drift; NaN where none was measured} */
        VectorField measured();

        /** {@return the model's displacement, on the same grid} */
        VectorField model();

        /** {@return the outline of the model's cell} */
        List<Contour> outline();
    }

    /** Outlines. */
    interface OfShapes extends Comparison {
        /** {@return points on the edges of the measured cells} */
        List<Point> measured();

        /** {@return the outline of the model's cell} */
        List<Contour> outline();

        /** {@return the outline of the pattern} */
        List<Contour> pattern();
    }

    /** Arcs, as points with the span d for x and the radius R for y. */
    interface OfArcs extends Comparison {
        /** {@return the measured arcs} */
        List<Point> measured();

        /** {@return the model's arcs at the same spans} */
        List<Point> model();
    }
}
