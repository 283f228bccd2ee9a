/** What the user's code declares, as every step sees it: no type here shows a mirror. */
@NullMarked
package dev.dovetail.processor.declared;

import org.jspecify.annotations.NullMarked;
