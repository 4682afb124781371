/** The commands that draw pages: stamp, create and render. */
package org.inkfield.cli.page;
