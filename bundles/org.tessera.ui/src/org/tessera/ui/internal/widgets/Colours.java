package org.tessera.ui.internal.widgets;

import java.util.Optional;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Colours by their role, for the light theme and the dark one. */
@SuppressWarnings("restriction") // Only the theme engine knows which theme is on.
public enum Colours {
    BACKGROUND(0xFFFFFF, 0x1E1F22),
    TEXT(0x24292F, 0xDDDDDD),
    SECONDARY_TEXT(0x656D76, 0x9DA5AE),
    FAINT_LINE(0xE3E6EA, 0x3A3D42),
    LINE(0xB4BAC2, 0x5A5F66),
    WARNING(0x8A5300, 0xF0C060),
    ERROR(0xC01C28, 0xFF8A80),
    KEY(0x0550AE, 0x79C0FF),
    TABLE(0x6639BA, 0xD2A8FF),
    STRING(0x116329, 0x8DDB8C),
    NUMBER(0x953800, 0xFFB77C);

    /** Okabe and Ito's palette, which colour-blind readers can tell apart; its yellow is too faint and is left out. */
    private static final int[] SERIES = {0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0xD55E00, 0x56B4E9, 0x8C8C8C, 0x9A8B00
    };

    private static final int[] DARK_SERIES = {
        0x3D9BE0, 0xE69F00, 0x1FBF8F, 0xCC79A7, 0xF0742A, 0xA5DCF9, 0xA8A8A8, 0xF0E442
    };

    private final int light;
    private final int dark;

    Colours(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    public Color get() {
        return colour(isDark() ? dark : light);
    }

    /** Returns the colour of a series by its number. */
    public static Color series(int number) {
        return colour((isDark() ? DARK_SERIES : SERIES)[number % SERIES.length]);
    }

    /** Sets a control's foreground, and stops the theme from overriding it. */
    public void applyToText(Control control) {
        disableTheme(control);
        control.setForeground(get());
    }

    /** Keeps the theme's style sheet away from a control that sets its own colours. */
    public static void disableTheme(Widget widget) {
        widget.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
    }

    private static boolean isDark() {
        return Optional.ofNullable(PlatformUI.getWorkbench().getService(IThemeEngine.class))
                .map(IThemeEngine::getActiveTheme)
                .filter(theme -> theme.getId().contains("dark"))
                .isPresent();
    }

    private static Color colour(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
