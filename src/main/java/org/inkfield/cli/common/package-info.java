/** What the commands share: their surroundings, their common options and their exit status. */
package org.inkfield.cli.common;
