/** Readers: bytes and text in, document trees out. */
@Internal
@NullMarked
package org.millwright.input;

import org.jspecify.annotations.NullMarked;
import org.millwright.Internal;
