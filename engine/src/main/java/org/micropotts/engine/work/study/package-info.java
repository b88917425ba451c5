/** What a study consists of: its variants, its scan and its replicates, checked before anything runs. */
@NullMarked
package org.micropotts.engine.work.study;

import org.jspecify.annotations.NullMarked;
