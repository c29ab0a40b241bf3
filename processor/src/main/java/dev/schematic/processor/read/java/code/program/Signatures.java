package dev.schematic.processor.read.java.code.program;

import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;
import org.objectweb.asm.tree.ClassNode;

/** Reads from generic signatures what no element shows: a local class's supertype, and a method's own type variables. */
final class Signatures extends SignatureVisitor {
    private final List<Signatures> parts = new ArrayList<>();
    private String className = "java/lang/Object";
    private String dimensions = "";
    private String variable = "";

    private Signatures() {
        super(Opcodes.ASM9);
    }

    static JavaType supertypeOf(ClassNode local, Program program) {
        boolean byInterface = local.superName.equals("java/lang/Object") && !local.interfaces.isEmpty();
        if (local.signature == null) {
            return program.typeOf(byInterface ? local.interfaces.get(0) : local.superName);
        }
        Signatures header = new Signatures();
        new SignatureReader(local.signature).accept(header);
        return header.parts.get(byInterface ? 1 : 0).type(program);
    }

    static int parameterThatNamesResult(String signature) {
        Signatures method = new Signatures();
        new SignatureReader(signature).accept(method);
        Signatures result = method.parts.get(method.parts.size() - 1);
        String variable = result.parts.size() == 1 ? result.parts.get(0).variable : result.variable;
        for (int i = 0; !variable.isEmpty() && signature.startsWith("<") && i < method.parts.size() - 1; i++) {
            Signatures parameter = method.parts.get(i);
            if (parameter.className.matches("java/lang/Class|.*TypeReference")
                    && parameter.parts.size() == 1
                    && parameter.parts.get(0).variable.equals(variable)) {
                return i;
            }
        }
        return -1;
    }

    private JavaType type(Program program) {
        JavaType raw = program.typeOf(Type.getType(dimensions + "L" + className + ";"));
        return raw.isClass() && raw.arguments().size() == parts.size()
                ? raw.withArguments(
                        parts.stream().map(part -> part.type(program)).toList())
                : raw;
    }

    private Signatures nextPart() {
        Signatures part = new Signatures();
        parts.add(part);
        return part;
    }

    @Override
    public SignatureVisitor visitSuperclass() {
        return nextPart();
    }

    @Override
    public SignatureVisitor visitInterface() {
        return nextPart();
    }

    @Override
    public SignatureVisitor visitParameterType() {
        return nextPart();
    }

    @Override
    public SignatureVisitor visitReturnType() {
        return nextPart();
    }

    @Override
    public SignatureVisitor visitClassBound() {
        return new Signatures();
    }

    @Override
    public SignatureVisitor visitInterfaceBound() {
        return new Signatures();
    }

    @Override
    public SignatureVisitor visitExceptionType() {
        return new Signatures();
    }

    @Override
    public void visitTypeVariable(String name) {
        variable = name;
    }

    @Override
    public void visitTypeArgument() {
        nextPart();
    }

    @Override
    public SignatureVisitor visitTypeArgument(char wildcard) {
        Signatures part = nextPart();
        return wildcard == SUPER ? new Signatures() : part;
    }

    @Override
    public SignatureVisitor visitArrayType() {
        dimensions += "[";
        return this;
    }

    @Override
    public void visitBaseType(char descriptor) {
        dimensions = "";
    }

    @Override
    public void visitClassType(String name) {
        className = name;
    }

    @Override
    public void visitInnerClassType(String name) {
        className += "$" + name;
        parts.clear();
    }
}
