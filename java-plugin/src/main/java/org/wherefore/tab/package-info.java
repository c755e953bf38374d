/** The tab Missing Entailment Explanation: its input, and the services that plug into it. */
package org.wherefore.tab;
