package org.wherefore.ui;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.DefaultListModel;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.OfnReader;
import org.wherefore.bridge.Request;
import org.wherefore.model.Inquiry;
import org.wherefore.model.Wording;

/** What is wrong with the ontology: its inconsistency or unsatisfiable classes, root causes first, and the suspects. */
@SuppressWarnings("serial")
public final class DiagnosisView extends LiveView {
    private static final int LISTED_SUSPECTS = 100;

    private final Workbench workbench;
    private final Inquiry inquiry;
    private final Remarks remarks;
    private final ProgressLine progress = new ProgressLine();
    private final DefaultListModel<Answer.Problem> problems = new DefaultListModel<>();
    private final JList<Answer.Problem> problemList;
    private final Rows suspects = new Rows();
    private final JPanel detail = new JPanel(new BorderLayout());
    private final JTabbedPane tabs = new JTabbedPane();
    private AnswerView explanation;

    private DiagnosisView(Workbench workbench) {
        super(workbench);
        this.workbench = workbench;
        inquiry = workbench.inquiry(this::refresh);
        remarks = new Remarks(workbench);
        problemList = Look.list(problems, workbench.font(), this::title);
        problemList.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        problemList.getAccessibleContext().setAccessibleName("Problems");
        problemList.addListSelectionListener(event -> {
            if (!event.getValueIsAdjusting()) {
                explain(problemList.getSelectedValue());
            }
        });
        detail.setMinimumSize(new Dimension());
        JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, new JScrollPane(problemList), detail);
        split.setDividerLocation(300);
        tabs.addTab("Problems", split);
        tabs.addTab("Suspect axioms", suspects.scrolling());
        add(remarks, BorderLayout.NORTH);
        add(tabs);
        add(progress, BorderLayout.SOUTH);
        setPreferredSize(new Dimension(1050, 600));
        refresh();
    }

    /** Opens a diagnosis in a window of its own. Disposing of the window ends it. */
    public static Window open(Workbench workbench) {
        Window owner = SwingUtilities.getWindowAncestor(workbench.kit().getOWLWorkspace());
        DiagnosisView view = new DiagnosisView(workbench);
        JDialog dialog = new JDialog(owner, "Diagnosis");
        dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        dialog.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                view.dispose();
            }
        });
        dialog.getRootPane().registerKeyboardAction(event -> dialog.dispose(), KeyStroke.getKeyStroke("ESCAPE"),
                JComponent.WHEN_IN_FOCUSED_WINDOW);
        dialog.add(view);
        dialog.pack();
        dialog.setLocationRelativeTo(owner);
        dialog.setVisible(true);
        return dialog;
    }

    @Override
    void ask() {
        inquiry.start(workbench.request(Request.Command.DIAGNOSE));
    }

    @Override
    void forget() {
        inquiry.clear();
    }

    private void refresh() {
        Answer answer = inquiry.answer();
        progress.follow(inquiry);
        problems.clear();
        suspects.clear();
        tabs.setVisible(answer != null && !answer.problems.isEmpty());
        if (answer == null) {
            remarks.show(
                    List.of(workbench.text().plain("Is the ontology consistent, and can every class have members?")),
                    inquiry);
            return;
        }
        Color colour = !answer.problems.isEmpty() ? Look.BAD : answer.complete ? Look.GOOD : Look.DOUBT;
        remarks.show(List.of(workbench.text().strong(Wording.diagnosis(answer), colour)), inquiry);
        problems.addAll(answer.problems);
        problemList.setSelectedIndex(0);
        answer.suspects.stream().limit(LISTED_SUSPECTS).forEach(suspect -> suspects.row(0, null,
                workbench.text(suspect.axiom)
                        .quiet(suspect.axiom.imported ? "   " + Wording.source(suspect.axiom) : ""),
                workbench.text().quiet(Wording.suspect(suspect))));
        if (answer.suspects.size() > LISTED_SUSPECTS) {
            suspects.row(workbench.text().quiet("… and " + (answer.suspects.size() - LISTED_SUSPECTS) + " more."));
        }
    }

    private String title(Answer.Problem problem) {
        if (type(problem.classIri).isOWLThing()) {
            return "The inconsistency";
        }
        String causes = problem.derivedFrom.stream().map(iri -> workbench.name(type(iri)))
                .collect(Collectors.joining(", "));
        return workbench.name(type(problem.classIri))
                + (causes.isEmpty() ? "  (root cause)" : "  (because of " + causes + ")");
    }

    private OWLClass type(String iri) {
        return workbench.factory().getOWLClass(IRI.create(iri));
    }

    private void explain(Answer.Problem problem) {
        if (explanation != null) {
            explanation.dispose();
            explanation = null;
        }
        detail.removeAll();
        if (problem != null) {
            explanation = new AnswerView(workbench,
                    (OWLAxiom) OfnReader.read(workbench.factory(), problem.question.ofn));
            detail.add(explanation);
        }
        detail.revalidate();
        detail.repaint();
    }
}
