/** A model ready to run: settings, substrate, terms and update rule, checked against each other. */
@NullMarked
package org.micropotts.engine.model;

import org.jspecify.annotations.NullMarked;
