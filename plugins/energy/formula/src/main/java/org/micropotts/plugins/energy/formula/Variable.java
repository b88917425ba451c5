package org.micropotts.plugins.energy.formula;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.micropotts.api.energy.ArcMeasures;
import org.micropotts.api.energy.CellMeasures;
import org.micropotts.api.energy.Clock;
import org.micropotts.api.energy.Place;

/** The names that a formula can read. The clock is read only by a formula that names it. */
enum Variable {
    AREA(Kind.WHOLE_CELL),
    PERIMETER(Kind.WHOLE_CELL),
    ADHESIVE_AREA(Kind.WHOLE_CELL),
    LENGTH(Kind.ARC),
    SPAN(Kind.ARC),
    X(Kind.FIELD),
    Y(Kind.FIELD),
    ADHESIVE(Kind.FIELD),
    GREY(Kind.FIELD),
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

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    Expression reader(Optional<GreyField> grey) {
        return switch (this) {
            case AREA -> view -> ((CellMeasures) view).area();
            case PERIMETER -> view -> ((CellMeasures) view).perimeter();
            case ADHESIVE_AREA -> view -> ((CellMeasures) view).adhesiveArea();
            case LENGTH -> view -> ((ArcMeasures) view).length();
            case SPAN -> view -> ((ArcMeasures) view).span();
            case X -> view -> ((Place) view).x();
            case Y -> view -> ((Place) view).y();
            case ADHESIVE -> view -> ((Place) view).adhesive() ? 1 : 0;
            case GREY -> view -> grey.orElseThrow().at((Place) view);
            case TIME -> Clock::time;
            case SWEEP -> view -> (double) view.sweep();
        };
    }
}
