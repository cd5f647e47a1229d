/** Lays out rotors that might meet a brief. Rules, not this package, say which of them do. */
@Internal
@NullMarked
package org.millwright.pump.search;

import org.jspecify.annotations.NullMarked;
import org.millwright.Internal;
