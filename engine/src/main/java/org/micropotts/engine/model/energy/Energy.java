package org.micropotts.engine.model.energy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.api.energy.ActiveTerm;
import org.micropotts.api.energy.ArcTerm;
import org.micropotts.api.energy.ContactTerm;
import org.micropotts.api.energy.ContourTerm;
import org.micropotts.api.energy.EnergyTerm;
import org.micropotts.api.energy.FieldTerm;
import org.micropotts.api.energy.GeneralTerm;
import org.micropotts.api.energy.StressTerm;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.input.parameter.PluginFailure;

/** H of one run, in nN·µm. It belongs to one thread. A term that fails is named in a {@link PluginFailure}. */
public final class Energy {
    private final RunClock clock;
    private final TermQuery.OfCell cell;
    private final TermQuery.OfArc arc;
    private final TermQuery.OfPlace place;
    private final TermSum wholeCellTerms;
    private final TermSum arcTerms;
    private final TermSum fieldTerms;
    private final TermSum pullingFields;

    private final GeneralTerms generalTerms = new GeneralTerms();
    private final TermQuery.OfJunction junction;
    private final TermSum contactTerms;

    private final ContourTerms contourTerms;
    private final List<NamedTerm<StressTerm>> stressTerms = new ArrayList<>();
    private final Map<String, ActiveTerm> activeTerms = new LinkedHashMap<>();
    private final List<NamedTerm<EnergyTerm>> terms;

    Energy(@Nullable Double sweepDuration, List<NamedTerm<EnergyTerm>> terms) {
        this.terms = terms;
        clock = new RunClock(sweepDuration);
        cell = new TermQuery.OfCell(clock);
        arc = new TermQuery.OfArc(clock);
        place = new TermQuery.OfPlace(clock);
        wholeCellTerms = new TermSum(cell);
        arcTerms = new TermSum(arc);
        fieldTerms = new TermSum(place);
        pullingFields = new TermSum(place);
        contourTerms = new ContourTerms(clock);
        junction = new TermQuery.OfJunction(clock);
        contactTerms = new TermSum(junction);
        for (NamedTerm<EnergyTerm> named : terms) {
            String name = named.name();
            if (named.term() instanceof WholeCellTerm term) {
                wholeCellTerms.add(name, () -> term.energy(cell));
            } else if (named.term() instanceof ArcTerm term) {
                arcTerms.add(name, () -> term.energy(arc));
            } else if (named.term() instanceof ContourTerm term) {
                contourTerms.add(name, term);
                wholeCellTerms.add(name, () -> contourTerms.mean(name) * cell.perimeter());
            } else if (named.term() instanceof ContactTerm term) {
                contactTerms.add(name, () -> term.energy(junction));
            } else if (named.term() instanceof StressTerm term) {
                stressTerms.add(new NamedTerm<>(name, term));
            } else if (named.term() instanceof FieldTerm term) {
                fieldTerms.add(name, () -> term.density(place));
                if (named.call(unused -> term.exertsTraction())) {
                    pullingFields.add(name, () -> term.density(place));
                }
            } else if (named.term() instanceof ActiveTerm term) {
                activeTerms.put(name, term);
            } else {
                generalTerms.add(new NamedTerm<>(name, (GeneralTerm) named.term()));
            }
        }
    }

    /**
     * Makes the terms, each anew.
     *
     * @param gel is asked only if a term wants to know
     * @throws ParameterException with the full key, and any further faults suppressed in it
     */
    public static Energy assemble(
            Map<String, Supplier<EnergyTerm>> terms,
            @Nullable Double sweepDuration,
            Supplier<Optional<ElasticLayer>> gel,
            Notes notes) {
        return new EnergyBuilder(terms, sweepDuration, gel, notes).energy();
    }

    public RunClock clock() {
        return clock;
    }

    /** The keys of the terms of one kind, in the scenario's order. */
    public List<String> keysOf(Class<? extends EnergyTerm> kind) {
        return terms.stream()
                .filter(named -> kind.isInstance(named.term()))
                .map(NamedTerm::name)
                .toList();
    }

    public boolean hasArcTerms() {
        return !arcTerms.isEmpty();
    }

    public boolean hasFields() {
        return !fieldTerms.isEmpty();
    }

    public boolean isField(String name) {
        return fieldTerms.has(name);
    }

    public GeneralTerms generalTerms() {
        return generalTerms;
    }

    public ContourTerms contourTerms() {
        return contourTerms;
    }

    /** The stress of all parallel fibres at the present time. */
    public FibreStress fibreStress() {
        FibreStress sum = FibreStress.NONE;
        for (NamedTerm<StressTerm> named : stressTerms) {
            Point fibres = named.call(term -> term.stress(clock));
            named.finite(fibres.length(), "the fibres' stress");
            sum = sum.plus(fibres);
        }
        return sum;
    }

    /** Whether tensions differ along the contour, so that the theory of circular arcs does not hold. */
    public boolean isUneven() {
        return !stressTerms.isEmpty() || contourTerms.vary();
    }

    /** By key. They are no part of H. */
    public Map<String, ActiveTerm> activeTerms() {
        return activeTerms;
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

    public double ofJunction(double length, String ownType, String otherType) {
        junction.set(length, ownType, otherType);
        return contactTerms.total();
    }

    public double ofJunction(String name, double length, String ownType, String otherType) {
        junction.set(length, ownType, otherType);
        return contactTerms.of(name);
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
        } catch (PluginFailure e) {
            return Double.NaN;
        }
    }
}
