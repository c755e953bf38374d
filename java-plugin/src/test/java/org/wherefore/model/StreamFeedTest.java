package org.wherefore.model;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.Test;
import org.wherefore.Fixtures;

/** Another plugin's stream, as a view reads it. */
public class StreamFeedTest {
    private final Fixtures.UiThread ui = new Fixtures.UiThread();

    @Test
    public void anEndlessStreamIsReadNoFurtherThanAskedAndClosed() throws InterruptedException {
        AtomicInteger made = new AtomicInteger();
        CountDownLatch closed = new CountDownLatch(1);
        Feed<Integer> feed = feed((progress, cancelled) ->
                Stream.generate(made::incrementAndGet).onClose(closed::countDown));
        fetch(feed, 2);
        fetch(feed, 1);
        assertEquals(List.of(1, 2, 3), feed.items());
        feed.clear();
        assertTrue(closed.await(1, TimeUnit.MINUTES));
        assertEquals(3, made.get());
    }

    @Test
    public void aFailureKeepsWhatCameBefore() throws InterruptedException {
        Feed<Integer> feed = feed((progress, cancelled) -> Stream.of(1, 0).map(divisor -> 6 / divisor));
        fetch(feed, 5);
        assertEquals(List.of(6), feed.items());
        assertEquals("The method failed: / by zero", feed.error());
        assertFalse(feed.hasMore());
    }

    private Feed<Integer> feed(StreamFeed.Source<Integer> source) {
        return new StreamFeed<>(source, ui, () -> { });
    }

    private void fetch(Feed<Integer> feed, int count) throws InterruptedException {
        feed.fetch(count);
        ui.runUntil(() -> !feed.isRunning());
    }
}
