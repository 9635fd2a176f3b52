/** Which reports a command writes, and to which files. */
@NullMarked
package stepwise.report.output;

import org.jspecify.annotations.NullMarked;
