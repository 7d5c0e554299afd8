package org.rigel.drawing.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.rigel.drawing.Box;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Shape;

/** One sheet while it is filled. */
final class Page {
    /** The least distance between two blocks, and from a block to the frame. */
    static final double GAP = 10;

    private static final double MOST_SPREAD = 1.08;

    final Format format;

    private final Box corner;
    private final List<Placed> placed = new ArrayList<>();

    /** Something to place; tables keep to the right. */
    record Block(Scene scene, boolean keepsRight) {}

    private record Placed(Block block, Box box) {}

    /** @param cornerHeight of what stands in the bottom right corner: the title block and the notes above it */
    Page(Format format, double cornerHeight) {
        this.format = format;
        Box frame = format.frame();
        corner =
                new Box(frame.right() - TitleBlock.WIDTH, frame.bottom(), frame.right(), frame.bottom() + cornerHeight);
    }

    boolean holdsCorner() {
        return format.frame().contains(corner);
    }

    /** Places all the blocks close together, or none. */
    boolean addAll(List<Block> blocks) {
        int before = placed.size();
        if (addSome(blocks).isEmpty()) {
            return true;
        }
        placed.subList(before, placed.size()).clear();
        return false;
    }

    /** Places the blocks that fit, and returns the rest. Tables go first, and keep their order. */
    List<Block> addSome(List<Block> blocks) {
        List<Block> rest = new ArrayList<>();
        List<Box> views = new ArrayList<>();
        List<Box> tables = new ArrayList<>();
        for (Block block : blocks.stream()
                .sorted(Comparator.comparing(each -> !each.keepsRight()))
                .toList()) {
            Optional<Box> best = block.keepsRight()
                    ? freePlaces(block)
                            .filter(box -> follows(box, tables) && rest.isEmpty())
                            .min(rightmost())
                    : freePlaces(block)
                            .min(Comparator.comparing(this::reachesTables).thenComparing(closestTo(views)));
            if (best.isPresent()) {
                placed.add(new Placed(block, best.get()));
                (block.keepsRight() ? tables : views).add(best.get());
            } else {
                rest.add(block);
            }
        }
        return rest;
    }

    /** Whether every table stands above the title block, and every view beside them. */
    boolean isOrderly() {
        return placed.stream()
                .allMatch(each ->
                        each.block().keepsRight() ? each.box().right() > corner.left() : !reachesTables(each.box()));
    }

    private boolean reachesTables(Box view) {
        return view.right() > corner.left() - GAP;
    }

    Scene scene(List<Scene> cornerUpwards) {
        List<Shape> shapes = new ArrayList<>();
        shapes.add(Shape.Path.rectangle(
                TitleBlock.THICK.withWeight(0.13), null, new Box(0, 0, format.width(), format.height())));
        shapes.add(Shape.Path.rectangle(TitleBlock.THICK, null, format.frame()));
        spread().forEach(each -> shapes.addAll(
                each.block().scene().at(each.box().left(), each.box().bottom())));
        double bottom = corner.bottom();
        for (Scene part : cornerUpwards) {
            shapes.addAll(part.at(corner.left(), bottom));
            bottom += part.height();
        }
        return new Scene(format.width(), format.height(), shapes);
    }

    /** The blocks, with the views moved apart and to the middle of the room beside the tables. */
    private List<Placed> spread() {
        List<Box> views = placed.stream()
                .filter(each -> !each.block().keepsRight())
                .map(Placed::box)
                .toList();
        if (views.isEmpty()
                || !isOrderly()
                || placed.stream()
                        .anyMatch(
                                each -> each.block().keepsRight() && each.box().left() < corner.left() - GAP / 2)) {
            return placed;
        }
        Box room = format.frame().grown(-GAP);
        ToDoubleFunction<Box> right =
                spreading(views, box -> box.left() - room.left(), Box::width, corner.left() - GAP - room.left());
        ToDoubleFunction<Box> down = spreading(views, box -> room.top() - box.top(), Box::height, room.height());
        return placed.stream()
                .map(each -> {
                    double left = room.left() + right.applyAsDouble(each.box());
                    double top = room.top() - down.applyAsDouble(each.box());
                    return each.block().keepsRight()
                            ? each
                            : new Placed(
                                    each.block(),
                                    new Box(
                                            left,
                                            top - each.box().height(),
                                            left + each.box().width(),
                                            top));
                })
                .toList();
    }

    /** New offsets along one axis. They all grow by one factor, so that no two views meet. */
    private static ToDoubleFunction<Box> spreading(
            List<Box> views, ToDoubleFunction<Box> offset, ToDoubleFunction<Box> size, double room) {
        double factor = views.stream()
                .filter(box -> offset.applyAsDouble(box) > 1)
                .mapToDouble(box -> (room - size.applyAsDouble(box)) / offset.applyAsDouble(box))
                .reduce(MOST_SPREAD, Math::min);
        double used = views.stream()
                .mapToDouble(box -> factor * offset.applyAsDouble(box) + size.applyAsDouble(box))
                .reduce(0, Math::max);
        return box -> (room - used) / 2 + factor * offset.applyAsDouble(box);
    }

    /** The places against the frame or another block. */
    private Stream<Box> freePlaces(Block block) {
        double width = block.scene().width();
        double height = block.scene().height();
        Box frame = format.frame();
        // A table stands against the frame, in line with the title block.
        Box room = block.keepsRight()
                ? new Box(frame.left(), frame.bottom() + GAP, frame.right(), frame.top() - GAP / 2)
                : frame.grown(-GAP);
        List<Box> taken = Stream.concat(Stream.of(corner), placed.stream().map(Placed::box))
                .map(box -> box.grown(GAP))
                .toList();
        Set<Double> lefts = new TreeSet<>(List.of(block.keepsRight() ? room.right() - width : room.left()));
        Set<Double> tops = new TreeSet<>(List.of(room.top()));
        for (Box box : taken) {
            lefts.add(block.keepsRight() ? box.left() - width : box.right());
            lefts.add(block.keepsRight() ? box.right() - GAP - width : box.left() + GAP);
            tops.addAll(List.of(box.bottom(), box.top() - GAP));
        }
        return lefts.stream()
                .flatMap(left -> tops.stream().map(top -> new Box(left, top - height, left + width, top)))
                .filter(box -> room.contains(box) && taken.stream().noneMatch(box::overlaps));
    }

    private static boolean follows(Box box, List<Box> earlier) {
        return earlier.stream().allMatch(other -> box.top() < other.bottom() || box.right() < other.left());
    }

    private static Comparator<Box> rightmost() {
        return Comparator.<Box>comparingLong(box -> -Math.round(box.right())).thenComparingDouble(box -> -box.top());
    }

    /** A group starts near the top left. It grows as little as it can, and rather in width than in height. */
    private static Comparator<Box> closestTo(List<Box> group) {
        return Comparator.<Box>comparingLong(box -> {
                    Box all = group.stream().reduce(box, Box::union);
                    return Math.round(group.isEmpty() ? box.left() - box.top() : all.width() + 2 * all.height());
                })
                .thenComparingLong(box -> -Math.round(box.top()))
                .thenComparingDouble(Box::left);
    }
}
