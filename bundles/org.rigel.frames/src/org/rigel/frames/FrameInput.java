package org.rigel.frames;

import static org.rigel.frames.Wordings.MESSAGES;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.rigel.analysis.Fixity;
import org.rigel.analysis.Vector;
import org.rigel.calc.Note;
import org.rigel.calc.text.Text;
import org.rigel.engine.Combinations;
import org.rigel.engine.ElementInput;
import org.rigel.engine.FrameMember;
import org.rigel.engine.Problem;
import org.rigel.model.Element;
import org.rigel.model.Frame;
import org.rigel.model.LimitState;
import org.rigel.model.project.Projects;

/**
 * A frame, copied out of the model. It never changes, so it can be analysed on any thread.
 *
 * @param loadings its load cases, then its combinations
 * @param notes what must stand beside the verdict of each member
 * @param problems an error among them keeps the frame from being analysed
 */
public record FrameInput(
        String name,
        String location,
        Settings settings,
        List<Joint> joints,
        List<Member> members,
        List<Loading> loadings,
        List<Note> notes,
        List<Problem> problems) {
    /** The attributes of the same names in the model. */
    public record Settings(boolean plane, boolean imperfections, int columns, boolean secondOrder, boolean stored) {}

    /** A node. */
    public record Joint(String name, String location, Vector at, Fixity support) {
        public boolean isSupported() {
            return !support.equals(Fixity.FREE);
        }
    }

    /**
     * @param stated the analysis values of its section and material, by their names, in the base units
     * @param steel whether its material is one that its type checks
     * @param sizeGroup members with the same number get one size in a design
     */
    public record Member(
            ElementInput input, Placement placement, Map<String, Double> stated, boolean steel, int sizeGroup) {
        public String name() {
            return input.name();
        }

        Optional<FrameMember> rules() {
            return input.type().flatMap(type -> type.calculation().frameMember());
        }
    }

    /** The start and the end are indices of joints. */
    public record Placement(int start, int end, double rotation, Fixity atStart, Fixity atEnd, boolean truss) {}

    /** A load case of the frame times a factor. */
    public record Term(double factor, CaseLoads loads) {}

    /** A load case, which has no limit state, or a combination. */
    public record Loading(String name, Optional<LimitState> state, List<Term> terms) {
        public boolean isUltimate() {
            return state.filter(Combinations::isUltimate).isPresent();
        }

        /** As {@code 1.35 G + 1.5 Q}. */
        public Text formula() {
            return Text.join(
                    " + ",
                    terms.stream()
                            .map(term -> Text.join(" ", List.of(term.factor(), term.loads().name)))
                            .toList());
        }
    }

    /** Call it on the thread that edits the model. */
    public static FrameInput of(Frame frame) {
        return new FrameReader(frame).read();
    }

    /** The elements that are its {@link #members}, in their order. */
    public static List<Element> membersOf(Frame frame) {
        return Projects.elements(frame).stream()
                .filter(element ->
                        Projects.frameOf(element).filter(frame::equals).isPresent())
                .toList();
    }

    /** Whether it has the name, the nodes and the members of this frame. */
    public boolean isOf(Frame frame) {
        return name.equals(Objects.requireNonNullElse(frame.getName(), ""))
                && joints.size() == frame.getNodes().size()
                && members.stream()
                        .map(Member::name)
                        .toList()
                        .equals(membersOf(frame).stream().map(Projects::name).toList());
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(problem -> problem.severity() == Problem.Severity.ERROR);
    }

    Problem problem(Problem.Severity severity, String key, Object... arguments) {
        return new Problem(severity, name, location, "", Problem.NO_ROW, MESSAGES.text(key, arguments));
    }
}
