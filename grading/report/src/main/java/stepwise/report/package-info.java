/** Reports. Each is a function of a result, and knows nothing about grading. */
@NullMarked
package stepwise.report;

import org.jspecify.annotations.NullMarked;
