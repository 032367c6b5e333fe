package org.tessera.charts.internal.canvas;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swtchart.IAxis;
import org.tessera.presentation.internal.plot.Axis;

/** Labels an axis. A log axis is a linear one of logarithms, since SWTChart's own throws on 0 and crowds its ticks. */
final class TickFormat extends Format {
    private static final long serialVersionUID = 1;

    private final transient Axis model;
    private final transient IAxis axis;

    TickFormat(Axis model, IAxis axis) {
        this.model = model;
        this.axis = axis;
    }

    /** Returns the label of a position along the axis, as precise as the present zoom calls for. */
    String at(double position) {
        return model.label(
                model.scale() == Axis.Scale.LOG ? Math.pow(10, Math.clamp(position, -300, 300)) : position,
                (axis.getRange().upper - axis.getRange().lower) / 500);
    }

    @Override
    @NonNullByDefault({})
    public StringBuffer format(Object position, StringBuffer text, FieldPosition field) {
        return text.append(at(((Number) position).doubleValue()));
    }

    /** Parses nothing, since SWTChart blanks any label that parses to a value too far from its tick. */
    @Override
    @NonNullByDefault({})
    public Object parseObject(String text, ParsePosition position) {
        return null;
    }
}
