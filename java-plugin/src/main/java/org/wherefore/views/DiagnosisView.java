package org.wherefore.views;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.DefaultListModel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.ListSelectionModel;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLClass;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.Request;
import org.wherefore.model.Wording;
import org.wherefore.ui.InquiryView;
import org.wherefore.ui.Look;
import org.wherefore.ui.Rows;
import org.wherefore.ui.Workbench;

/** What is wrong with the ontology: its inconsistency or unsatisfiable classes, root causes first, and the suspects. */
@SuppressWarnings("serial")
public final class DiagnosisView extends InquiryView {
    private static final int LISTED_SUSPECTS = 100;

    private final DefaultListModel<Answer.Problem> problems = new DefaultListModel<>();
    private final JList<Answer.Problem> problemList;
    private final Rows suspects = new Rows();
    private final JPanel detail = new JPanel(new BorderLayout());
    private final JTabbedPane tabs = new JTabbedPane();
    private AnswerView explanation;

    public DiagnosisView(Workbench workbench) {
        super(workbench);
        problemList = Look.list(problems, workbench.font(), this::title);
        problemList.setFixedCellHeight(workbench.lineHeight() + 2);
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
        add(tabs);
        refresh();
    }

    @Override
    protected void ask() {
        inquiry.start(workbench.request(Request.Command.DIAGNOSE));
    }

    @Override
    protected void refresh() {
        Answer answer = inquiry.answer();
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
        int listed = Math.min(LISTED_SUSPECTS, answer.suspects.size());
        suspects.each(answer.suspects.subList(0, listed), suspect -> suspects.row(0, null,
                workbench.text(suspect.axiom)
                        .quiet(suspect.axiom.imported ? "   " + Wording.source(suspect.axiom) : ""),
                workbench.text().quiet(Wording.suspect(suspect))));
        if (answer.suspects.size() > listed) {
            suspects.then(() -> suspects.row(
                    workbench.text().quiet("… and " + (answer.suspects.size() - listed) + " more.")));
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
        if (problem != null) {
            explanation = new AnswerView(workbench, problem.question.axiom(workbench.factory()));
        }
        Look.showOnly(detail, explanation);
    }
}
