package org.wherefore.bridge;

import java.util.Arrays;
import java.util.List;

/** Laid-out boxes and arrows, read from the JSON of native/service/src/picture. The origin is at the top left. */
public final class Picture {
    public double lineHeight;
    public List<Box> boxes = List.of();
    public List<Arrow> arrows = List.of();
    /** What a large picture leaves out, as a sentence; null if nothing. */
    public String omissions;

    /** What to draw, and in what font. */
    public static final class Options {
        /** How many classes to list for each element. */
        public int classes = 2;
        /** Elements whose folded neighbours are shown. Each mention shows another batch. */
        public List<Integer> unfolded = List.of();
        /** The width of the letter n. */
        public double charWidth = 7.4;
        public double lineHeight = 17;
    }

    /** A rectangle, by its top left corner. */
    public static class Rect {
        public double x;
        public double y;
        public double width;
        public double height;

        final <T extends Rect> T place(T other) {
            other.x = x;
            other.y = y;
            other.width = width;
            other.height = height;
            return other;
        }
    }

    /** One element. Its lines are centred in it. */
    public static final class Box extends Rect {
        public int id;
        public List<Line> lines = List.of();
        public boolean root;
        public boolean marked;
        public boolean contrast;
        /** The element whose pattern goes on from here, or null. */
        public Integer repeats;
        /** How many of its neighbours have no box. */
        public int folded;

        public Box copy() {
            Box copy = place(new Box());
            copy.id = id;
            copy.lines = lines;
            copy.root = root;
            copy.marked = marked;
            copy.contrast = contrast;
            copy.repeats = repeats;
            copy.folded = folded;
            return copy;
        }
    }

    /** A line of a box. */
    public static final class Line {
        public String text;
        /** One of {@code individual}, {@code class}, {@code value} and {@code note}. */
        public String kind;
    }

    /** All the edges from one box to another, or to itself. */
    public static final class Arrow {
        public int from;
        public int to;
        /** From border to border. The head is at the last. */
        public double[][] points;
        public boolean bothWays;
        public List<String> lines = List.of();
        public Rect label;

        public Arrow copy() {
            Arrow copy = new Arrow();
            copy.from = from;
            copy.to = to;
            copy.points = Arrays.stream(points).map(double[]::clone).toArray(double[][]::new);
            copy.bothWays = bothWays;
            copy.lines = lines;
            copy.label = label.place(new Rect());
            return copy;
        }
    }
}
