/** Press fits: what interference a joint needs and can bear, what a fit then does, and how to put it together. */
@Internal
@NullMarked
package org.millwright.fit.press;

import org.jspecify.annotations.NullMarked;
import org.millwright.Internal;
