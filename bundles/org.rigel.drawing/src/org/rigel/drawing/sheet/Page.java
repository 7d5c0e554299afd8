package org.rigel.drawing.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.rigel.drawing.Box;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Shape;

/** One sheet while it is filled. */
final class Page {
    /** The least distance between two blocks, and from a block to the frame. */
    static final double GAP = 10;

    final Format format;

    private final Box corner;
    private final List<Placed> placed = new ArrayList<>();

    /** Something to place; tables keep to the right. */
    record Block(Scene scene, boolean keepsRight) {}

    private record Placed(Scene scene, Box box) {}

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

    /** Places the blocks that fit, and returns the rest. Tables keep their order. */
    List<Block> addSome(List<Block> blocks) {
        List<Block> rest = new ArrayList<>();
        List<Box> views = new ArrayList<>();
        List<Box> tables = new ArrayList<>();
        for (Block block : blocks) {
            Optional<Box> best = block.keepsRight()
                    ? freePlaces(block)
                            .filter(box -> follows(box, tables) && rest.stream().noneMatch(Block::keepsRight))
                            .min(rightmost())
                    : freePlaces(block).min(closestTo(views));
            if (best.isPresent()) {
                placed.add(new Placed(block.scene(), best.get()));
                (block.keepsRight() ? tables : views).add(best.get());
            } else {
                rest.add(block);
            }
        }
        return rest;
    }

    Scene scene(List<Scene> cornerUpwards) {
        List<Shape> shapes = new ArrayList<>();
        shapes.add(Shape.Path.rectangle(
                TitleBlock.THICK.withWeight(0.13), null, new Box(0, 0, format.width(), format.height())));
        shapes.add(Shape.Path.rectangle(TitleBlock.THICK, null, format.frame()));
        placed.forEach(each ->
                shapes.addAll(each.scene().at(each.box().left(), each.box().bottom())));
        double bottom = corner.bottom();
        for (Scene part : cornerUpwards) {
            shapes.addAll(part.at(corner.left(), bottom));
            bottom += part.height();
        }
        return new Scene(format.width(), format.height(), shapes);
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

    /** A group grows as little as it can, and rather in width than in height; otherwise, reading order. */
    private static Comparator<Box> closestTo(List<Box> group) {
        return Comparator.<Box>comparingLong(box -> {
                    Box all = group.stream().reduce(box, Box::union);
                    return Math.round(all.width() + 2 * all.height());
                })
                .thenComparingLong(box -> -Math.round(box.top()))
                .thenComparingDouble(Box::left);
    }
}
