/** Tables and times, as spreadsheets, learning platforms and people write them. */
@NullMarked
package stepwise.classroom.table;

import org.jspecify.annotations.NullMarked;
