/** Who handed in what, in a folder or in a platform's download. */
@NullMarked
package stepwise.classroom.download;

import org.jspecify.annotations.NullMarked;
