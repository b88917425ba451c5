/** Help, reference pages and the JSON Schema, all derived from the declarations of parameters. */
@NullMarked
package org.micropotts.app.reference;

import org.jspecify.annotations.NullMarked;
