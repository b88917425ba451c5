package org.micropotts.api.energy;

import org.pf4j.ExtensionPoint;

/**
 * The extension point of energy terms. Implement exactly one of {@link WholeCellTerm}, {@link ArcTerm},
 * {@link FieldTerm}, {@link ContourTerm}, {@link StressTerm}, {@link ContactTerm},
 * {@link GeneralTerm}, {@link ActiveTerm} and {@link TermFactory}. Each run has its own instance, used by one thread at
 * a time. The views that a term receives are valid during the call only.
 */
public interface EnergyTerm extends ExtensionPoint {}
