package powjudge;

import com.sun.source.tree.*;
import com.sun.source.util.*;
import java.util.*;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.*;

/** Rewrites a source so that its arithmetic goes through `Checked`, and its loops and methods through `Probe`. */
final class AddChecks extends TreePathScanner<Void, Void> {
    private static final Map<Tree.Kind, String> OPERATIONS = Map.of(
        Tree.Kind.PLUS, "add", Tree.Kind.PLUS_ASSIGNMENT, "add",
        Tree.Kind.MINUS, "subtract", Tree.Kind.MINUS_ASSIGNMENT, "subtract",
        Tree.Kind.MULTIPLY, "multiply", Tree.Kind.MULTIPLY_ASSIGNMENT, "multiply",
        Tree.Kind.LEFT_SHIFT, "shift", Tree.Kind.LEFT_SHIFT_ASSIGNMENT, "shift");
    private static final String SIMPLE_TARGET = "(?!.*(\\+\\+|--))[\\w.\\[\\]+\\-*% ]+";

    private final Trees trees;
    private final CompilationUnitTree unit;
    private final String text;
    /** What comes before each character. Operands are visited after their operator, so a closing goes in front. */
    private final Map<Integer, String> openings = new HashMap<>(), closings = new HashMap<>();
    private final BitSet removed = new BitSet();

    AddChecks(Trees trees, CompilationUnitTree unit, String text) {
        this.trees = trees;
        this.unit = unit;
        this.text = text;
    }

    /** Every line keeps its number. */
    String rewrite() {
        scan(unit, null);
        StringBuilder result = new StringBuilder();
        for (int offset = 0; offset < text.length(); offset++) {
            result.append(closings.getOrDefault(offset, "")).append(openings.getOrDefault(offset, ""));
            if (!removed.get(offset) || text.charAt(offset) == '\n') result.append(text.charAt(offset));
        }
        return result.toString();
    }

    private int start(Tree tree) {
        return (int) trees.getSourcePositions().getStartPosition(unit, tree);
    }

    private int end(Tree tree) {
        return (int) trees.getSourcePositions().getEndPosition(unit, tree);
    }

    private long line(Tree tree) {
        return unit.getLineMap().getLineNumber(start(tree));
    }

    private void open(int offset, String added) {
        openings.merge(offset, added, String::concat);
    }

    private void close(int offset, String added) {
        closings.merge(offset, added, (outer, inner) -> inner + outer);
    }

    private void replace(int start, int end, String added) {
        removed.set(start, end);
        open(start, added);
    }

    private String calling(String method, Tree place) {
        return " powjudge.Checked." + method + "(" + line(place) + ", ";
    }

    private TreePath pathTo(Tree child) {
        return child == getCurrentPath().getLeaf() ? getCurrentPath() : new TreePath(getCurrentPath(), child);
    }

    /** `Int`, `Long` or `Real`, boxed or not. Empty for any other type. */
    private String typeOf(Tree tree) {
        TypeMirror type = trees.getTypeMirror(pathTo(tree));
        if (type == null) return "";
        if (type.getKind() == TypeKind.INT || type.toString().equals("java.lang.Integer")) return "Int";
        if (type.getKind() == TypeKind.LONG || type.toString().equals("java.lang.Long")) return "Long";
        return type.getKind() == TypeKind.DOUBLE ? "Real" : "";
    }

    private static boolean isWhole(String type) {
        return type.equals("Int") || type.equals("Long");
    }

    private boolean isConstant(Tree tree) {
        if (tree instanceof ParenthesizedTree inner) return isConstant(inner.getExpression());
        if (tree instanceof TypeCastTree cast) return isConstant(cast.getExpression());
        if (tree instanceof UnaryTree unary) return isConstant(unary.getExpression());
        if (tree instanceof BinaryTree both) return isConstant(both.getLeftOperand()) && isConstant(both.getRightOperand());
        if (tree instanceof LiteralTree) return true;
        return trees.getElement(pathTo(tree)) instanceof VariableElement name && name.getConstantValue() != null;
    }

    /** A case's label, for one, must stay a constant. One that is worked out in an int for a long has no such use. */
    private boolean mustStay(Tree tree) {
        boolean fillsLong = getCurrentPath().getParentPath().getLeaf() instanceof VariableTree variable
            && String.valueOf(variable.getType()).equals("long");
        return isConstant(tree) && !(fillsLong && typeOf(tree).equals("Int"));
    }

    @Override
    public Void visitBinary(BinaryTree tree, Void unused) {
        String operation = OPERATIONS.get(tree.getKind());
        if (operation != null && isWhole(typeOf(tree)) && !mustStay(tree)) {
            open(start(tree), calling(operation + typeOf(tree), tree));
            replace(end(tree.getLeftOperand()), start(tree.getRightOperand()), ", ");
            close(end(tree), ")");
        }
        return super.visitBinary(tree, unused);
    }

    /** The target is written out twice, which is sound only if reading it does nothing. */
    @Override
    public Void visitCompoundAssignment(CompoundAssignmentTree tree, Void unused) {
        String operation = OPERATIONS.get(tree.getKind());
        String target = text.substring(start(tree.getVariable()), end(tree.getVariable()));
        String type = typeOf(tree.getVariable()), valueType = typeOf(tree.getExpression());
        if (operation != null && isWhole(type) && isWhole(valueType) && target.matches(SIMPLE_TARGET)) {
            boolean narrows = type.equals("Int") && valueType.equals("Long") && !operation.equals("shift");
            String call = narrows ? calling("toInt", tree) + calling(operation + "Long", tree) : calling(operation + type, tree);
            replace(end(tree.getVariable()), start(tree.getExpression()), " =" + call + target + ", ");
            close(end(tree), narrows ? "))" : ")");
        }
        return super.visitCompoundAssignment(tree, unused);
    }

    @Override
    public Void visitUnary(UnaryTree tree, Void unused) {
        if (tree.getKind() == Tree.Kind.UNARY_MINUS && isWhole(typeOf(tree)) && !isConstant(tree)) {
            replace(start(tree), start(tree.getExpression()), calling("negate" + typeOf(tree), tree));
            close(end(tree), ")");
        }
        return super.visitUnary(tree, unused);
    }

    @Override
    public Void visitTypeCast(TypeCastTree tree, Void unused) {
        String from = typeOf(tree.getExpression()), to = typeOf(tree);
        boolean narrows = isWhole(to) && (from.equals("Real") || (from.equals("Long") && to.equals("Int")));
        if (narrows && !isConstant(tree)) {
            open(start(tree.getExpression()), calling(from.equals("Real") ? "realTo" + to : "toInt", tree));
            close(end(tree), ")");
        }
        return super.visitTypeCast(tree, unused);
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree tree, Void unused) {
        if (tree.getMethodSelect().toString().equals("Math.pow") && tree.getArguments().size() == 2) {
            replace(start(tree), start(tree.getArguments().get(0)), calling("pow", tree));
        }
        if (tree.getMethodSelect().toString().equals("Math.abs") && isWhole(typeOf(tree))) {
            replace(start(tree), start(tree.getArguments().get(0)), calling("abs" + typeOf(tree), tree));
        }
        return super.visitMethodInvocation(tree, unused);
    }

    @Override
    public Void scan(Tree tree, Void unused) {
        Tree body = null;
        if (tree instanceof ForLoopTree loop) body = loop.getStatement();
        if (tree instanceof EnhancedForLoopTree loop) body = loop.getStatement();
        if (tree instanceof WhileLoopTree loop) body = loop.getStatement();
        if (tree instanceof DoWhileLoopTree loop) body = loop.getStatement();
        // A constructor may have to start with a call of another.
        if (tree instanceof MethodTree method && method.getReturnType() != null) body = method.getBody();
        if (body != null && end(body) > 0) {
            open(start(body), "{ powjudge.Probe.step(" + line(tree instanceof MethodTree named ? named.getReturnType() : tree) + "); ");
            close(end(body), "}");
        }
        return super.scan(tree, unused);
    }
}
