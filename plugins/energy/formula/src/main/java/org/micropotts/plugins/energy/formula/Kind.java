package org.micropotts.plugins.energy.formula;

/** The kind of term that a formula is, if it is no measure. */
enum Kind {
    ANY("a function of time"),
    WHOLE_CELL("an energy of the whole cell"),
    ARC("an energy of each free arc"),
    FIELD("an energy per area that the cell covers"),
    CONTACT("an energy of each junction between cells"),
    CONTOUR("an energy per length of the contour"),
    MEASURE("a measure");

    private final String meaning;

    Kind(String meaning) {
        this.meaning = meaning;
    }

    String meaning() {
        return meaning;
    }
}
