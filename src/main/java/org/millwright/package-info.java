/** The library's entry point, {@link org.millwright.Millwright}. */
@NullMarked
package org.millwright;

import org.jspecify.annotations.NullMarked;
