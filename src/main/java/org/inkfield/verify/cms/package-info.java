/** The cryptographic side of a signature: CMS, time stamps, certificate paths and revocation. */
package org.inkfield.verify.cms;
