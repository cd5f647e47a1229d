/** Limits and fits, press fits, and the repair of worn parts. */
@Internal
@NullMarked
package org.millwright.fit;

import org.jspecify.annotations.NullMarked;
import org.millwright.Internal;
