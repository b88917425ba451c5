package org.micropotts.engine.model;

import java.util.Map;
import java.util.function.Supplier;
import org.micropotts.api.energy.EnergyTerm;

/** The energy terms by their keys in the scenario, in its order. Each call of a supplier gives a new instance. */
public record Terms(Map<String, Supplier<EnergyTerm>> byName) {}
