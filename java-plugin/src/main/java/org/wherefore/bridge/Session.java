package org.wherefore.bridge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyChange;
import org.semanticweb.owlapi.model.OWLOntologyChangeListener;
import org.semanticweb.owlapi.model.OWLOntologyID;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.model.SetOntologyID;

/**
 * Answers requests about an ontology and its imports, one at a time, on a thread of its own. No method blocks.
 *
 * <p>The closure crosses to the native library with the first request, and edits follow as deltas. An edit abandons
 * every request that is not answered yet, so an answer is never about an earlier state of the ontology.
 */
public final class Session implements AutoCloseable {
    private final OWLOntologyManager manager;
    private final Function<OWLEntity, String> labels;
    private final OWLOntologyChangeListener editListener = this::edited;
    private final List<Runnable> changeListeners = new CopyOnWriteArrayList<>();
    private final ExecutorService thread = Threads.serial("session");

    // Guarded by this. Edits take it with the ontology's lock held, so no other holder may read an ontology.
    private final Set<Query> open = new HashSet<>();
    private final List<OWLOntologyChange> pending = new ArrayList<>();
    private OWLOntology root;
    /** The ontologies whose edits {@link #pending} collects; null while the closure has to cross in full. */
    private Set<OWLOntologyID> mirrored;
    private long revision;

    /** Used by the session's thread alone. */
    private Mirror mirror;

    /** Starts to follow an ontology. The labels are the texts for names in sentences and pictures; null for none. */
    public Session(OWLOntology root, Function<OWLEntity, String> labels) {
        this.root = root;
        this.labels = labels;
        manager = root.getOWLOntologyManager();
        manager.addOntologyChangeListener(editListener);
    }

    public Query ask(Request request, Query.Listener listener) {
        Query query = new Query(listener);
        synchronized (this) {
            if (thread.isShutdown()) {
                throw new IllegalStateException("the session is closed");
            }
            if (open.stream().anyMatch(earlier -> !earlier.answer().isDone())) {
                listener.progress("Waiting for an earlier question");
            }
            open.add(query);
            long askedAt = revision;
            thread.execute(() -> run(query, request, askedAt));
        }
        return query;
    }

    /** Turns to another ontology of the same manager, or starts afresh after a reload or a change of all labels. */
    public void reset(OWLOntology ontology) {
        synchronized (this) {
            root = ontology;
            revision++;
            forget();
        }
        changed();
    }

    /** Treats earlier answers as stale although the ontology is the same, as after a change of settings. */
    public void invalidate() {
        changed();
    }

    /** The listener runs, on the editing thread, whenever earlier answers may have become wrong. */
    public void addChangeListener(Runnable listener) {
        changeListeners.add(listener);
    }

    public void removeChangeListener(Runnable listener) {
        changeListeners.remove(listener);
    }

    /** Abandons all requests and frees the native copy. */
    @Override
    public void close() {
        manager.removeOntologyChangeListener(editListener);
        changeListeners.clear();
        synchronized (this) {
            if (!thread.isShutdown()) {
                thread.execute(this::dropMirror);
                thread.shutdown();
            }
        }
        changed();
    }

    private void run(Query query, Request request, long askedAt) {
        try {
            Set<OWLEntity> names = new LinkedHashSet<>();
            byte[] json = query.answer().isDone() ? null : request.json(names);
            if (json != null && catchUp(query, names, askedAt)) {
                query.listener().progress("Working");
                query.run(mirror.handle(), json);
            } else {
                // The edit that has overtaken it may look for open requests only after this one is gone.
                query.abandon();
            }
        } catch (WhereforeException e) {
            query.answer().completeExceptionally(e);
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            dropMirror();
            query.answer().completeExceptionally(new WhereforeException("Wherefore failed: " + e, e));
        } finally {
            synchronized (this) {
                open.remove(query);
            }
        }
    }

    /** Brings the native copy to the revision at which the query was asked, or tells that this has passed. */
    private boolean catchUp(Query query, Set<OWLEntity> names, long askedAt) {
        NativeLibrary.load();
        List<OWLOntologyChange> changes;
        OWLOntology toCopy;
        synchronized (this) {
            if (revision != askedAt) {
                return false;
            }
            toCopy = mirrored == null ? root : null;
            changes = List.copyOf(pending);
            pending.clear();
        }
        if (toCopy != null) {
            query.listener().progress("Reading the ontology");
            dropMirror();
            List<OWLOntology> closure = Mirror.closure(toCopy);
            mirror = new Mirror(closure, labels);
            Set<OWLOntologyID> ids = closure.stream().map(OWLOntology::getOntologyID).collect(Collectors.toSet());
            synchronized (this) {
                // An edit during the copy may or may not be in it, so the next request copies again.
                if (revision != askedAt) {
                    return false;
                }
                mirrored = ids;
            }
        }
        try {
            mirror.update(changes, names);
        } catch (WhereforeException e) {
            dropMirror();
            throw e;
        }
        return true;
    }

    private void dropMirror() {
        forget();
        if (mirror != null) {
            mirror.close();
            mirror = null;
        }
    }

    private synchronized void forget() {
        mirrored = null;
        pending.clear();
    }

    private void edited(List<? extends OWLOntologyChange> changes) {
        boolean relevant = false;
        synchronized (this) {
            for (OWLOntologyChange change : changes) {
                if (change.isImportChange() || change instanceof SetOntologyID) {
                    forget();
                    relevant = true;
                } else if (change.isAxiomChange() && mirrored == null) {
                    relevant = true;
                } else if (change.isAxiomChange() && mirrored.contains(change.getOntology().getOntologyID())) {
                    pending.add(change);
                    relevant = true;
                }
            }
            // Under the same lock, so that a copy in progress cannot pass for current.
            revision += relevant ? 1 : 0;
        }
        if (relevant) {
            changed();
        }
    }

    private void changed() {
        List<Query> stale;
        synchronized (this) {
            stale = List.copyOf(open);
        }
        stale.forEach(Query::abandon);
        changeListeners.forEach(Runnable::run);
    }
}
