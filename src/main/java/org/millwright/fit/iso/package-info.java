/** ISO 286 and GOST 25347: tolerance classes, their limits, and the lists of fits. */
@Internal
@NullMarked
package org.millwright.fit.iso;

import org.jspecify.annotations.NullMarked;
import org.millwright.Internal;
