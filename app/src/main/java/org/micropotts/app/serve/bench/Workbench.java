package org.micropotts.app.serve.bench;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The engine as the page sees it. It reads no file but those that it is handed. Thread-safe. */
public interface Workbench {
    Catalog catalog();

    /** Makes the changes to a scenario's text, and checks it. What is wrong with it is in the review, not thrown. */
    Checked check(String text, List<Change> changes, Map<String, byte[]> files);

    /**
     * A new value for a key.
     *
     * @param value in YAML; null removes the key
     */
    record Change(List<String> path, @Nullable String value) {}

    /**
     * A scenario that was checked.
     *
     * @param experiments one for each variant; none if there are problems
     */
    record Checked(Review review, List<Experiment> experiments) {}
}
