package org.rigel.report;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.report.document.Block;

/** Hands a writer its chapters in order. It tells the monitor of each, and has the next one worked on another thread. */
final class Chapters {
    private final List<Block.Section> chapters = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private final IProgressMonitor monitor;
    private @Nullable CompletableFuture<List<Block>> next;

    Chapters(List<Block> all, IProgressMonitor monitor) {
        this.monitor = monitor;
        for (Block block : all) {
            if (block instanceof Block.Section chapter) {
                int index = chapters.size();
                chapters.add(chapter);
                blocks.add(chapter.with(() -> take(index)));
            } else {
                blocks.add(block);
            }
        }
    }

    int count() {
        return chapters.size();
    }

    List<Block> blocks() {
        return blocks;
    }

    void stopIfCancelled() {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
    }

    private List<Block> take(int index) {
        stopIfCancelled();
        CompletableFuture<List<Block>> started = next;
        List<Block> body = started == null ? worked(chapters.get(index)) : await(started);
        next = index + 1 < count() ? CompletableFuture.supplyAsync(() -> worked(chapters.get(index + 1))) : null;
        monitor.worked(1);
        return body;
    }

    private static List<Block> worked(Block.Section section) {
        List<Block> body = new ArrayList<>();
        for (Block block : section.body().get()) {
            if (block instanceof Block.Section inner) {
                List<Block> own = worked(inner);
                body.add(inner.with(() -> own));
            } else {
                body.add(block);
            }
        }
        return body;
    }

    private static List<Block> await(CompletableFuture<List<Block>> body) {
        try {
            return body.join();
        } catch (CompletionException e) {
            // A want of memory has its own message.
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e;
        }
    }
}
