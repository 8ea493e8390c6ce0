package org.lcdtrace.internal.traces.text;

import java.util.regex.Pattern;

/** What a spreadsheet saves in place of a value that it could not work out or show, in any language. */
public final class ErrorValues {
    /** Letters outside ASCII are left open, since an unknown code page garbles them. */
    private static final Pattern CERTAIN = Pattern.compile(
            "#(?:(?:VALUE|REF|NUM|NULL|SPILL|CALC|ERROR)!|NAME\\?|GETTING_DATA|\\S+/0!"
                    // The translations of #N/A, which alone has no closing mark.
                    + "|N/\\p{L}+!?|NV|I/T|E/E|\\P{ASCII}/\\P{ASCII}|YOK|SAKNAS|PUUTTUU|HI.NYZIK|NEDOSTUPN.|NEN._K_DISPOZICI)"
                    // LibreOffice numbers its other errors.
                    + "|(?:Err\\p{L}{0,3}|Fehler|Fout|\\P{ASCII}+)\\h?: ?[57]\\d\\d",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern POSSIBLE = Pattern.compile("##+|#[^\\d\\s#][^\\s#]*[!?！？]");
    private static final int LONGEST_WORD = 40;

    private ErrorValues() {}

    /** Whether a cell is an error value that nobody would write as a comment. */
    public static boolean isCertain(String cell) {
        return cell.length() <= LONGEST_WORD && CERTAIN.matcher(cell).matches();
    }

    /** Also true of what has only the shape of one, as #### and #WERT! have, and a comment may too. */
    public static boolean isPossible(String cell) {
        return isCertain(cell) || POSSIBLE.matcher(cell).matches();
    }
}
