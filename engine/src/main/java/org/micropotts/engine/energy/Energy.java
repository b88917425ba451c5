package org.micropotts.engine.energy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.api.energy.ArcTerm;
import org.micropotts.api.energy.EnergyTerm;
import org.micropotts.api.energy.FieldTerm;
import org.micropotts.api.energy.GeneralTerm;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.api.geometry.Point;

/** H of one run, in nN·µm. It belongs to one thread. A term that fails is named in a {@link TermFailure}. */
public final class Energy {
    private final RunClock clock;
    private final Probe.OfCell cell;
    private final Probe.OfArc arc;
    private final Probe.OfPlace place;
    private final TermSum wholeCellTerms;
    private final TermSum arcTerms;
    private final TermSum fieldTerms;
    private final TermSum pullingFields;
    private final Set<String> fieldNames = new HashSet<>();
    private final GeneralTerms generalTerms = new GeneralTerms();
    private final List<String> names = new ArrayList<>();

    Energy(@Nullable Double sweepDuration, List<Named<EnergyTerm>> terms) {
        clock = new RunClock(sweepDuration);
        cell = new Probe.OfCell(clock);
        arc = new Probe.OfArc(clock);
        place = new Probe.OfPlace(clock);
        wholeCellTerms = new TermSum(cell);
        arcTerms = new TermSum(arc);
        fieldTerms = new TermSum(place);
        pullingFields = new TermSum(place);
        for (Named<EnergyTerm> named : terms) {
            String name = named.name();
            names.add(name);
            if (named.term() instanceof WholeCellTerm term) {
                wholeCellTerms.add(name, () -> term.energy(cell));
            } else if (named.term() instanceof ArcTerm term) {
                arcTerms.add(name, () -> term.energy(arc));
            } else if (named.term() instanceof FieldTerm term) {
                fieldNames.add(name);
                fieldTerms.add(name, () -> term.density(place));
                if (named.call(unused -> term.exertsTraction())) {
                    pullingFields.add(name, () -> term.density(place));
                }
            } else {
                generalTerms.add(new Named<>(name, (GeneralTerm) named.term()));
            }
        }
    }

    /**
     * Makes the terms, each anew.
     *
     * @throws ParameterException with the full key, and any further faults suppressed in it
     */
    public static Energy assemble(
            Map<String, Supplier<EnergyTerm>> terms, @Nullable Double sweepDuration, Notes notes) {
        return new Assembly(terms, sweepDuration, notes).energy();
    }

    public RunClock clock() {
        return clock;
    }

    /** The terms' keys, in the scenario's order. */
    public List<String> names() {
        return names;
    }

    public boolean hasArcTerms() {
        return !arcTerms.isEmpty();
    }

    public boolean hasFields() {
        return !fieldTerms.isEmpty();
    }

    public boolean isField(String name) {
        return fieldNames.contains(name);
    }

    public GeneralTerms generalTerms() {
        return generalTerms;
    }

    public double ofCell(double area, double perimeter, double adhesiveArea) {
        cell.set(area, perimeter, adhesiveArea);
        return wholeCellTerms.total();
    }

    public double ofCell(String name, double area, double perimeter, double adhesiveArea) {
        cell.set(area, perimeter, adhesiveArea);
        return wholeCellTerms.of(name);
    }

    public double ofArc(double length, double span) {
        arc.set(length, span);
        return arcTerms.total();
    }

    public double ofArc(String name, double length, double span) {
        arc.set(length, span);
        return arcTerms.of(name);
    }

    /** In nN/µm. */
    public double density(double x, double y, boolean adhesive) {
        place.set(x, y, adhesive);
        return fieldTerms.total();
    }

    public double density(String name, double x, double y, boolean adhesive) {
        place.set(x, y, adhesive);
        return fieldTerms.of(name);
    }

    /** The surface tension that fields add on the pattern, in nN/µm. */
    public double localTension(Point position) {
        place.set(position.x(), position.y(), true);
        return pullingFields.total();
    }

    public Tensions tensions(double area, double perimeter, double adhesiveArea) {
        return new Tensions(
                slope(value -> ofCell(value, perimeter, adhesiveArea), area, 1e-4),
                lineTension(area, perimeter, adhesiveArea),
                -slope(value -> ofCell(area, perimeter, value), adhesiveArea, 1e-4));
    }

    /** λs = ∂H/∂l. */
    public double lineTension(double area, double perimeter, double adhesiveArea) {
        return slope(value -> ofCell(area, value, adhesiveArea), perimeter, 1e-4);
    }

    /** λe = ∂H/∂L at fixed span. Strains are small, and so must the step be. */
    public double elasticTension(double length, double span) {
        return slope(value -> ofArc(value, span), length, 1e-6);
    }

    /** A central difference, or a one-sided one at the end of a term's domain, such as that of √(A − Aad). */
    private static double slope(DoubleUnaryOperator function, double at, double relativeStep) {
        double step = relativeStep * Math.max(at, 1e-2);
        double above = valueIfDefined(function, at + step);
        double below = at < step ? Double.NaN : valueIfDefined(function, at - step);
        if (Double.isNaN(below)) {
            return (function.applyAsDouble(at + step) - function.applyAsDouble(at)) / step;
        }
        return Double.isNaN(above) ? (function.applyAsDouble(at) - below) / step : (above - below) / (2 * step);
    }

    private static double valueIfDefined(DoubleUnaryOperator function, double at) {
        try {
            return function.applyAsDouble(at);
        } catch (TermFailure e) {
            return Double.NaN;
        }
    }
}
