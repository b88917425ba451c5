package org.micropotts.engine.host.wiring;

import com.google.inject.Binder;
import com.google.inject.Module;
import java.util.List;
import org.micropotts.engine.model.Colony;

/** Binds the section {@code cells}, which is empty in a scenario of one cell. */
public record CellsModule(List<Colony.Entry> entries) implements Module {
    public static final CellsModule NONE = new CellsModule(List.of());

    @Override
    public void configure(Binder binder) {
        if (entries.isEmpty()) {
            binder.bind(Colony.class).toInstance(Colony.NONE);
        } else {
            binder.bind(Colony.Roster.class).toInstance(new Colony.Roster(entries));
        }
    }
}
