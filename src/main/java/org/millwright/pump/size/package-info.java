/** A first size for the rotors from the engine's displacement, by Stefanovsky's regressions. */
@Internal
@NullMarked
package org.millwright.pump.size;

import org.jspecify.annotations.NullMarked;
import org.millwright.Internal;
