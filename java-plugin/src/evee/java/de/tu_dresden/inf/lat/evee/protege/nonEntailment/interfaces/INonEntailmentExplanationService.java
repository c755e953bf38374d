package de.tu_dresden.inf.lat.evee.protege.nonEntailment.interfaces;

import de.tu_dresden.inf.lat.evee.general.interfaces.IExplanationGenerationListener;
import de.tu_dresden.inf.lat.evee.general.interfaces.IExplanationGenerator;
import de.tu_dresden.inf.lat.evee.nonEntailment.interfaces.IOWLNonEntailmentExplainer;
import de.tu_dresden.inf.lat.evee.protege.tools.eventHandling.ExplanationEvent;
import java.awt.Component;
import org.protege.editor.core.plugin.ProtegePluginInstance;
import org.protege.editor.owl.OWLEditorKit;
import org.semanticweb.owlapi.model.OWLAxiom;

/** A service of EVEE's tab. */
public interface INonEntailmentExplanationService<T extends OWLAxiom> extends ProtegePluginInstance,
        IExplanationGenerator<Component>, ISignatureModificationEventGenerator, IOWLNonEntailmentExplainer<T> {
    void setup(OWLEditorKit kit);

    void computeExplanation();

    void registerListener(
            IExplanationGenerationListener<ExplanationEvent<INonEntailmentExplanationService<?>>> listener);

    String getSupportsExplanationMessage();

    String getFilterWarningMessage();

    void repaintResultComponent();
}
