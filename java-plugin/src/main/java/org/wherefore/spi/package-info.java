/**
 * What another bundle extends to add a method to the tab Missing Entailment Explanation. docs/extending.md walks
 * through it. Later releases may add to this package, and take nothing away.
 */
package org.wherefore.spi;
