package dev.schematic.springtest.run;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.ClassWriter;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.util.ClassUtils;

/**
 * Has each builder from {@code standaloneSetup} announce itself. Such a MockMvc has no application context and loads no
 * services, so the builder's class is defined here, ahead of its class loader, with one call added to its constructor. An
 * agent could do the same, but newer JDKs warn of it.
 */
final class StandaloneHook {
    private static final String SETUP = "org.springframework.test.web.servlet.setup.";
    private static final String BUILDER = "StandaloneMockMvcBuilder";

    private static boolean tried;

    private StandaloneHook() {}

    static synchronized void install() {
        ClassLoader loader = StandaloneHook.class.getClassLoader();
        boolean wanted = !tried
                && ClassUtils.isPresent("org.springframework.web.servlet.DispatcherServlet", loader)
                && ClassUtils.isPresent(SETUP + "MockMvcConfigurer", loader);
        tried = true;
        if (!wanted) {
            return;
        }
        Class<?> neighbour = ClassUtils.resolveClassName(SETUP + "MockMvcConfigurer", loader);
        try (InputStream original = neighbour.getResourceAsStream(BUILDER + ".class")) {
            if (!ClassUtils.isVisible(StandaloneHook.class, neighbour.getClassLoader())) {
                throw new IllegalAccessException("spring-test is in another class loader");
            }
            MethodHandles.privateLookupIn(neighbour, MethodHandles.lookup())
                    .defineClass(announcing(new ClassReader(original)));
        } catch (IOException | IllegalAccessException | LinkageError tooLate) {
            Notices.print("Requests through standaloneSetup are NOT checked: " + tooLate.getMessage());
        }
    }

    private static byte[] announcing(ClassReader builder) {
        ClassWriter writer = new ClassWriter(builder, ClassWriter.COMPUTE_MAXS);
        builder.accept(
                new ClassVisitor(SpringAsmInfo.ASM_VERSION, writer) {
                    @Override
                    public MethodVisitor visitMethod(
                            int access,
                            String name,
                            String descriptor,
                            @Nullable String signature,
                            String @Nullable [] exceptions) {
                        MethodVisitor method = super.visitMethod(access, name, descriptor, signature, exceptions);
                        return name.equals("<init>") ? new Announcement(method, builder.getClassName()) : method;
                    }
                },
                0);
        return writer.toByteArray();
    }

    /** Calls {@code StandaloneWatch.watch(this)} before each return. */
    private static final class Announcement extends MethodVisitor {
        private final String builder;

        Announcement(MethodVisitor constructor, String builder) {
            super(SpringAsmInfo.ASM_VERSION, constructor);
            this.builder = builder;
        }

        @Override
        public void visitInsn(int opcode) {
            if (opcode == Opcodes.RETURN) {
                super.visitVarInsn(Opcodes.ALOAD, 0);
                super.visitMethodInsn(
                        Opcodes.INVOKESTATIC,
                        Type.getInternalName(StandaloneWatch.class),
                        "watch",
                        "(L" + builder + ";)V",
                        false);
            }
            super.visitInsn(opcode);
        }
    }
}
