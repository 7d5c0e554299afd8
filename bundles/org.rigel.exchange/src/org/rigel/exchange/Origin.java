package org.rigel.exchange;

import java.util.List;
import java.util.stream.Stream;
import org.rigel.analysis.Solution;
import org.rigel.engine.ElementResult;
import org.rigel.frames.FrameInput;
import org.rigel.frames.ResultTable;

/** The file that a project was read from, where its own names and axes are not the project's. Results go back to them. */
public interface Origin {
    /** Of a file that differs in nothing. */
    Origin SAME = new Origin() {};

    default Stream<ResultTable.Row> rows(ResultTable table, FrameInput frame, Solution solution) {
        return table.rows(frame, solution);
    }

    /** The verdicts on the file's elements, from those on the project's. */
    default List<ElementResult> elements(List<ElementResult> ofProject) {
        return ofProject;
    }

    /** The file's name for a load case or combination. Several combinations may come from one. */
    default String loading(String name) {
        return name;
    }
}
