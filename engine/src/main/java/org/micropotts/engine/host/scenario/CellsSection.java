package org.micropotts.engine.host.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.Trees;
import org.micropotts.engine.model.cells.CellsEntry;
import org.micropotts.engine.model.cells.Population;

/** Reads {@code cells}: a number, an entry, or a list of entries, each of which may change the energy. */
final class CellsSection {
    private static final String KEY = "cells";

    private CellsSection() {}

    /** Nothing if it has a fault. Changes to the energy are bound only if the energy itself is sound, as they would repeat its faults. */
    static Optional<Population.Roster> read(
            ScenarioDocument document, boolean energyIsSound, SectionReader reader, Faults faults) {
        Node section = document.section(KEY).orElseThrow();
        int before = faults.list().size();
        if (document.section("cell").isPresent()) {
            faults.add(section.location(), KEY, "give either cell or cells; 'cell: off' removes an inherited one");
        }
        List<Node> items = section instanceof Node.Sequence list ? list.items() : List.of(section);
        if (items.isEmpty()) {
            faults.add(section.location(), KEY, "expected a number of cells, or a list of them");
        }
        List<Population.Entry> entries = new ArrayList<>();
        List<Node> written = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            String path = section instanceof Node.Sequence ? KEY + "." + i : KEY;
            Node item = items.get(i) instanceof Node.Scalar count
                    ? new Node.Mapping(Map.of("count", count), count.location())
                    : items.get(i);
            reader.binder().bind(CellsEntry.class, item, path).ifPresent(bound -> {
                written.add(bound.written());
                entries.add(new Population.Entry(
                        bound.value(),
                        Optional.ofNullable(bound.value().energy())
                                .filter(changes -> energyIsSound)
                                .flatMap(changes -> reader.terms(
                                        Trees.merge(document.section("energy").orElseThrow(), changes),
                                        path + ".energy"))));
            });
        }
        reader.write(
                KEY,
                section instanceof Node.Sequence || written.isEmpty()
                        ? new Node.Sequence(written, section.location())
                        : written.get(0));
        return faults.list().size() == before
                ? Optional.of(new Population.Roster(entries, Optional.empty()))
                : Optional.empty();
    }
}
