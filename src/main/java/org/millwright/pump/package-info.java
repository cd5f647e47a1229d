/** External gear oil pumps. */
@Internal
@NullMarked
package org.millwright.pump;

import org.jspecify.annotations.NullMarked;
import org.millwright.Internal;
