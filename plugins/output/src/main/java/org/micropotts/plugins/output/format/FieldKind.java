package org.micropotts.plugins.output.format;

/** What a vector field stands for, which fixes its names and unit in files and figures. */
public enum FieldKind {
    TRACTION("traction", "Traction"),
    DISPLACEMENT("displacement", "Displacement"),
    RECONSTRUCTION("reconstruction", "Reconstructed traction");

    private final String fileName;
    private final String title;

    FieldKind(String fileName, String title) {
        this.fileName = fileName;
        this.title = title;
    }

    /** {@return the name of its files, without an ending} */
    public String fileName() {
        return fileName;
    }

    /** {@return the name with the unit, for an axis or a colour bar} */
    public String label() {
        return title + " (" + unit() + ")";
    }

    public String title() {
        return title;
    }

    public String unit() {
        return this == DISPLACEMENT ? "µm" : "Pa";
    }

    /** {@return what turns a value of the api, in µm or kPa, into {@link #unit()}} */
    public double factor() {
        return this == DISPLACEMENT ? 1 : 1000;
    }

    /** {@return the name of a component, such as {@code tx_Pa}} */
    public String column(String axis) {
        return (this == DISPLACEMENT ? "u" : "t") + axis + "_" + asciiUnit();
    }

    String asciiUnit() {
        return unit().replace('µ', 'u');
    }
}
