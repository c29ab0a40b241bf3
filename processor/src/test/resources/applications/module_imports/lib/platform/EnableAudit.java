@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
@org.springframework.context.annotation.Import({Audit.class, ExportSelector.class})
public @interface EnableAudit {}

@RestController class Audit { @GetMapping("/audit") int one() { return 1; } }

class ExportSelector implements ImportSelector {
    @Override
    public String[] selectImports(org.springframework.core.type.AnnotationMetadata importer) { return new String[] {"platform.Exports"}; }
}

@RestController class Exports { @GetMapping("/exports") int one() { return 1; } }
