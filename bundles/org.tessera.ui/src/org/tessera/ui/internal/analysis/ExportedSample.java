package org.tessera.ui.internal.analysis;

import java.util.List;

/**
 * The result of writing a sample for a simulator elsewhere.
 *
 * @param warnings what the user should know before the points are used
 */
public record ExportedSample(List<String> warnings) {}
