package org.micropotts.plugins.energy.formula;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.micropotts.api.energy.ArcMeasures;
import org.micropotts.api.energy.CellMeasures;
import org.micropotts.api.energy.Clock;
import org.micropotts.api.energy.ContourPoint;
import org.micropotts.api.energy.JunctionMeasures;
import org.micropotts.api.energy.Place;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.measure.CellState;

/** The names that a formula can read. The clock is read only by a formula that names it. */
enum Variable {
    AREA(Kind.WHOLE_CELL),
    PERIMETER(Kind.WHOLE_CELL),
    ADHESIVE_AREA(Kind.WHOLE_CELL),
    LENGTH(Kind.ARC),
    SPAN(Kind.ARC),
    RADIUS(Kind.ARC),
    JUNCTION_LENGTH(Kind.CONTACT),
    SAME_TYPE(Kind.CONTACT),
    ANGLE(Kind.CONTOUR),
    CURVATURE(Kind.CONTOUR),
    X(Kind.FIELD),
    Y(Kind.FIELD),
    ADHESIVE(Kind.FIELD),
    GREY(Kind.FIELD),
    CENTROID_X(Kind.MEASURE),
    CENTROID_Y(Kind.MEASURE),
    ASPECT_RATIO(Kind.MEASURE),
    ORIENTATION(Kind.MEASURE),
    ARC_COUNT(Kind.MEASURE),
    ARC_SPAN(Kind.MEASURE),
    ARC_RADIUS(Kind.MEASURE),
    FORCE(Kind.MEASURE),
    YOUNG(Kind.ANY),
    TIME(Kind.ANY),
    SWEEP(Kind.ANY);

    private final Kind kind;

    Variable(Kind kind) {
        this.kind = kind;
    }

    static Optional<Variable> named(String name) {
        return Arrays.stream(values())
                .filter(variable -> variable.label().equals(name))
                .findFirst();
    }

    Kind kind() {
        return kind;
    }

    /** The contour runs through places, so it has a field's variables too. A measure knows the cell, but not the gel. */
    boolean belongsTo(Kind other) {
        if (other == Kind.MEASURE) {
            return kind == other || kind == Kind.WHOLE_CELL || this == TIME || this == SWEEP;
        }
        return kind == Kind.ANY || kind == other || (kind == Kind.FIELD && other == Kind.CONTOUR);
    }

    /** Scenarios from before these variables may have constants of their names. */
    boolean yieldsToConstant() {
        return this == RADIUS
                || this == ANGLE
                || this == CURVATURE
                || this == YOUNG
                || kind == Kind.MEASURE
                || kind == Kind.CONTACT;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static Expression ofWidestArc(ToDoubleFunction<Arc> quantity) {
        return view -> ((CellState) view)
                .arcs().stream().mapToDouble(quantity).findFirst().orElse(Double.NaN);
    }

    Expression reader(Substrate substrate) {
        return switch (this) {
            case AREA -> view -> ((CellMeasures) view).area();
            case PERIMETER -> view -> ((CellMeasures) view).perimeter();
            case ADHESIVE_AREA -> view -> ((CellMeasures) view).adhesiveArea();
            case LENGTH -> view -> ((ArcMeasures) view).length();
            case SPAN -> view -> ((ArcMeasures) view).span();
            case X -> view -> ((Place) view).x();
            case Y -> view -> ((Place) view).y();
            case ADHESIVE -> view -> ((Place) view).adhesive() ? 1 : 0;
            case GREY -> view -> substrate.grey().orElseThrow().at((Place) view);
            case RADIUS -> view -> ((ArcMeasures) view).radius();
            case JUNCTION_LENGTH -> view -> ((JunctionMeasures) view).length();
            case SAME_TYPE ->
                view -> ((JunctionMeasures) view).ownType().equals(((JunctionMeasures) view).otherType()) ? 1 : 0;
            case ANGLE -> view -> ((ContourPoint) view).angle();
            case CURVATURE -> view -> ((ContourPoint) view).curvature();
            case CENTROID_X -> view -> ((CellState) view).centroid().x();
            case CENTROID_Y -> view -> ((CellState) view).centroid().y();
            case ASPECT_RATIO -> view -> ((CellState) view).aspectRatio();
            case ORIENTATION -> view -> ((CellState) view).orientation();
            case ARC_COUNT -> view -> ((CellState) view).arcs().size();
            case ARC_SPAN -> ofWidestArc(Arc::span);
            case ARC_RADIUS -> ofWidestArc(Arc::radius);
            case FORCE -> view -> ((CellState) view).traction().total().mean();
            case YOUNG -> {
                double young = substrate.young().getAsDouble();
                yield view -> young;
            }
            case TIME -> Clock::time;
            case SWEEP -> view -> (double) view.sweep();
        };
    }
}
