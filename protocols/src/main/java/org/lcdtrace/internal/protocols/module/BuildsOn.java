package org.lcdtrace.internal.protocols.module;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a controller's package as extending another's, whose classes it may then use. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PACKAGE)
public @interface BuildsOn {
    /** The last part of the other package's name. */
    String value();
}
