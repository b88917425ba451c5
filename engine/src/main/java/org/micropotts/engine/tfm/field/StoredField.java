package org.micropotts.engine.tfm.field;

/** One displacement of a file, which may hold a stack of them. */
@FunctionalInterface
interface StoredField {
    /** In µm, along the file's own axes. */
    Vectors read(FieldSource source);
}
