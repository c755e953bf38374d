package org.wherefore.host;

import de.tu_dresden.inf.lat.evee.general.interfaces.IProgressTracker;
import de.tu_dresden.inf.lat.evee.protege.nonEntailment.interfaces.INonEntailmentExplanationService;
import de.tu_dresden.inf.lat.evee.protege.tools.eventHandling.ExplanationEvent;
import de.tu_dresden.inf.lat.evee.protege.tools.eventHandling.ExplanationEventType;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.GridLayout;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.protege.editor.core.ui.workspace.WorkspaceTab;
import org.protege.editor.owl.OWLEditorKit;
import org.protege.editor.owl.model.classexpression.OWLExpressionParserException;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLOntology;

/** Stands in for EVEE's tab: it calls a service in EVEE's order, and writes down what comes back. */
@SuppressWarnings("serial")
public final class HostTab extends WorkspaceTab implements IProgressTracker {
    private final Map<String, INonEntailmentExplanationService<?>> services = new TreeMap<>();
    private final JComboBox<String> chooser = named(new JComboBox<>(), "Service");
    private final JTextField observation = named(new JTextField(30), "Observation");
    private final JButton generate = new JButton("Generate explanation");
    private final JLabel support = new JLabel();
    private final JLabel progress = new JLabel();
    private final JLabel events = new JLabel();
    private final JPanel result = new JPanel(new BorderLayout());
    private final Set<OWLEntity> forbidden = new HashSet<>();
    private OWLEditorKit kit;

    @Override
    public void initialise() {
        kit = (OWLEditorKit) getWorkspace().getEditorKit();
        Points.instances("nonEntailment_explanation_service", "name", INonEntailmentExplanationService.class)
                .forEach(this::register);
        chooser.addActionListener(event -> passInput());
        observation.addCaretListener(event -> passInput());
        generate.addActionListener(event -> {
            passInput();
            events.setText("Events:");
            service().addProgressTracker(this);
            service().computeExplanation();
        });
        JButton cancel = new JButton("Cancel in the host");
        cancel.addActionListener(event -> service().cancel());
        JButton stream = new JButton("Read the stream");
        stream.addActionListener(event -> CompletableFuture
                .supplyAsync(() -> "Streamed " + service().generateExplanations().limit(2).count())
                .thenAcceptAsync(events::setText, SwingUtilities::invokeLater));
        JPanel controls = new JPanel(new GridLayout(2, 0));
        Stream.of(chooser, observation, generate, cancel, stream, support, progress, events).forEach(controls::add);
        setLayout(new BorderLayout());
        add(controls, BorderLayout.NORTH);
        add(result);
    }

    @Override
    public void setMessage(String message) {
        progress.setText("Host progress: " + message);
    }

    @Override
    public void done() {
        progress.setText("Host progress is done");
    }

    @Override
    public void dispose() throws Exception {
        for (INonEntailmentExplanationService<?> service : services.values()) {
            service.dispose();
        }
    }

    private void register(String name, INonEntailmentExplanationService<?> service) {
        service.setup(kit);
        try {
            service.initialise();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
        service.registerListener(this::handle);
        service.registerSignatureModificationEventListener(event -> {
            forbidden.addAll(event.getAdditionalSignatureNames());
            events.setText(events.getText() + " FORBID");
        });
        services.put(name, service);
        chooser.addItem(name);
    }

    private void handle(ExplanationEvent<INonEntailmentExplanationService<?>> event) {
        if (event.getSource() == service()) {
            events.setText(events.getText() + " " + event.getType());
            if (event.getType() == ExplanationEventType.COMPUTATION_COMPLETE) {
                result.removeAll();
                result.add(service().getResult());
                result.revalidate();
                result.repaint();
            }
        }
    }

    private INonEntailmentExplanationService<?> service() {
        return services.get(chooser.getItemAt(chooser.getSelectedIndex()));
    }

    private void passInput() {
        OWLOntology ontology = kit.getOWLModelManager().getActiveOntology();
        service().setOntology(ontology);
        service().setSignature(ontology.getSignature().stream().filter(name -> !forbidden.contains(name))
                .collect(Collectors.toList()));
        try {
            service().setObservation(Set.of(kit.getOWLModelManager().getOWLExpressionCheckerFactory()
                    .getClassAxiomChecker().createObject(observation.getText())));
        } catch (OWLExpressionParserException e) {
            service().setObservation(Set.of());
        }
        generate.setEnabled(service().supportsExplanation());
        support.setText(service().getSupportsExplanationMessage());
    }

    private static <T extends Component> T named(T component, String name) {
        component.getAccessibleContext().setAccessibleName(name);
        return component;
    }
}
