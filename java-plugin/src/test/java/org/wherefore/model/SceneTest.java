package org.wherefore.model;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;
import static org.junit.Assert.fail;

import com.google.gson.Gson;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.Assert;
import org.junit.Test;
import org.wherefore.Fixtures;
import org.wherefore.bridge.Counterexample;
import org.wherefore.bridge.Picture;

/** Laying a counterexample out, and moving about in it. */
public class SceneTest {
    private static final double CLOSE = 1e-6;

    @Test
    public void aHugeModelOpensNearItsRootAndUnfolds() throws InterruptedException {
        Picture.Options options = new Picture.Options();
        Scene opening = new Scene(layOut(star(20_000), options));
        assertTrue(opening.box(0).root && opening.picture().boxes.size() < 40);
        assertEquals(20_000, opening.picture().boxes.size() + opening.box(0).folded);
        assertNotNull(opening.picture().omissions);
        options.unfolded = List.of(0);
        assertTrue(new Scene(layOut(star(20_000), options)).box(0).folded < opening.box(0).folded);
    }

    @Test
    public void fitShowsAllAndZoomKeepsThePointerOnItsBox() throws InterruptedException {
        Scene scene = new Scene(layOut(star(12), new Picture.Options()));
        scene.fit(300, 200);
        assertTrue(new Rectangle2D.Double(-CLOSE, -CLOSE, 301, 201).contains(onScreen(scene, scene.bounds())));
        Rectangle2D before = onScreen(scene, Scene.shape(scene.box(7)));
        scene.zoom(3, before.getCenterX(), before.getCenterY());
        assertSame(scene.box(7), scene.boxAt(before.getCenterX(), before.getCenterY()));
        assertEquals(3 * before.getWidth(), onScreen(scene, Scene.shape(scene.box(7))).getWidth(), CLOSE);
    }

    @Test
    public void aWidePictureOpensLegiblyOnItsFocus() throws InterruptedException {
        Scene scene = new Scene(layOut(star(30), new Picture.Options()));
        for (Picture.Box focus : scene.picture().boxes) {
            scene.open(focus, 300, 200);
            assertEquals(0.8, scene.toScreen().getScaleX(), CLOSE);
            assertTrue(new Rectangle2D.Double(0, 0, 300, 200).contains(onScreen(scene, Scene.shape(focus))));
        }
    }

    @Test
    public void anArrowFollowsADraggedBox() throws InterruptedException {
        Scene scene = new Scene(layOut(star(2), new Picture.Options()));
        Picture.Box root = scene.box(0);
        Picture.Box leaf = scene.box(1);
        scene.zoom(2, 0, 0);
        scene.drag(leaf, 2 * (root.x - 500 - leaf.x),
                2 * (Scene.shape(root).getCenterY() - Scene.shape(leaf).getCenterY()));
        double[][] points = scene.picture().arrows.get(0).points;
        double level = Scene.shape(root).getCenterY();
        assertArrayEquals(new double[] {root.x, level}, points[0], CLOSE);
        assertArrayEquals(new double[] {root.x - 500 + leaf.width, level}, points[points.length - 1], CLOSE);
    }

    @Test
    public void aSnapshotHasEverythingAndStaysAsItWas() throws InterruptedException {
        Scene scene = new Scene(layOut(star(60), new Picture.Options()));
        scene.box(1).marked = true;
        scene.box(1).contrast = true;
        scene.box(1).repeats = 0;
        scene.picture().arrows.get(0).bothWays = true;
        scene.picture().arrows.get(1).to = 0;
        Gson gson = new Gson();
        String before = gson.toJson(scene.picture());
        Picture snapshot = scene.snapshot();
        scene.drag(scene.box(0), 30, 40);
        assertNotEquals(before, gson.toJson(scene.picture()));
        assertEquals(before, gson.toJson(snapshot));
    }

    @Test
    public void anExportKeepsATypedExtension() {
        assertEquals(Path.of("a.PNG"), Drafter.withFormat(Path.of("a.PNG"), "svg"));
        assertEquals(Path.of("pizza.owl.svg"), Drafter.withFormat(Path.of("pizza.owl"), "svg"));
    }

    private static Rectangle2D onScreen(Scene scene, Rectangle2D part) {
        return scene.toScreen().createTransformedShape(part).getBounds2D();
    }

    private static Picture layOut(Counterexample model, Picture.Options options) throws InterruptedException {
        Fixtures.UiThread ui = new Fixtures.UiThread();
        List<Picture> pictures = new ArrayList<>();
        try (Drafter drafter = new Drafter(model, ui)) {
            drafter.layOut(options, overtaken -> fail("a later layout was ordered"), Assert::fail);
            drafter.layOut(options, pictures::add, Assert::fail);
            ui.runUntil(() -> !pictures.isEmpty());
        }
        return pictures.get(0);
    }

    /** A root with an edge to each other element. */
    private static Counterexample star(int size) {
        Counterexample model = new Counterexample();
        model.method = "model";
        model.scope = "ontology";
        model.sentence = "";
        model.names = Map.of("urn:r", "r");
        model.elements = new ArrayList<>();
        model.edges = new ArrayList<>();
        for (int id = 0; id < size; id++) {
            Counterexample.Element element = new Counterexample.Element();
            element.id = id;
            element.root = id == 0;
            model.elements.add(element);
            Counterexample.Edge edge = new Counterexample.Edge();
            edge.property = "urn:r";
            edge.to = id;
            model.edges.add(edge);
        }
        model.edges.remove(0);
        return model;
    }
}
