/** The elastic area constraint. */
@NullMarked
package org.micropotts.plugins.energy.areaconstraint;

import org.jspecify.annotations.NullMarked;
