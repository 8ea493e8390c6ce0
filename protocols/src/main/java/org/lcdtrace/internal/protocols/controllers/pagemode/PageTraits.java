package org.lcdtrace.internal.protocols.controllers.pagemode;

import org.lcdtrace.internal.protocols.emulation.Cell;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.TableOperation;

/** The small ways in which page-mode chips differ, among them the bytes that the hints tell the user to send. */
public abstract class PageTraits<E extends TableOperation> extends Controller {
    /** The command that switches the display on, in words. */
    protected abstract String switchOn();

    /** Gives the hints that only this chip has. */
    protected abstract void advise(Advice advice);

    /** Says what else shifts the picture sideways, when the drawing suits the glass as it is taken to be. */
    protected void adviseOnColumns(Advice advice) {}

    /** Whether a byte is a value that this command has a use for. */
    protected boolean isInRange(E operation, int parameter) {
        return true;
    }

    /** Whether the pointer moves on to the next page by itself. */
    protected boolean crossesPages() {
        return false;
    }

    protected String nextPageAdvice() {
        return "Set the page and the column before each page: B0 10 00, B1 10 00 and so on.";
    }

    /** The commands that put the pointer at the top left. */
    protected String home() {
        return "B0 10 00";
    }

    protected String showRam() {
        return "A4";
    }

    protected String inversion(boolean on) {
        return on ? "A7" : "A6";
    }

    /** Whether the segments drive the rows and the commons the columns, so that each direction acts on the other axis. */
    protected boolean isSideways() {
        return false;
    }

    /** The bits of a status byte that the registers give. */
    protected long status() {
        return Cell.UNKNOWN;
    }

    protected boolean canReadRam() {
        return true;
    }

    protected boolean glows() {
        return false;
    }
}
