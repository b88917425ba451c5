/** The workbench on the real engine and plugins: the same ones that {@code run} uses. */
@NullMarked
package org.micropotts.app.serve.engine;

import org.jspecify.annotations.NullMarked;
