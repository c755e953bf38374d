/** Our proofs in the proof-explanation plugin. Only that plugin loads these classes, so it and PULi are optional. */
package org.wherefore.neighbours.proof;
