/** Step 3: settles the merge of the parts, and checks it. */
@NullMarked
package dev.dovetail.processor.settle;

import org.jspecify.annotations.NullMarked;
