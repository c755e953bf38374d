package de.tu_dresden.inf.lat.evee.protege.tools.eventHandling;

/** The kinds of event. EVEE 0.4 lacks the last. */
public enum ExplanationEventType {
    COMPUTATION_COMPLETE, ERROR, COMPUTATION_CANCELLED, NOT_SUPPORTED, RESULT_RESET, WARNING, SHOW_LOADING_SCREEN,
    IGNORE_ONTOLOGY_CHANGE
}
