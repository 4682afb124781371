/** Reads XLSX workbooks, and shows their numbers and dates as the cell formats do. */
package org.inkfield.data.excel;
