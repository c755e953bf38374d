package de.tu_dresden.inf.lat.evee.general.interfaces;

/** May leave axioms out. */
public interface IFilterable {
    boolean ignoresPartsOfOntology();
}
