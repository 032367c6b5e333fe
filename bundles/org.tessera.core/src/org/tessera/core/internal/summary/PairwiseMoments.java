package org.tessera.core.internal.summary;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tessera.core.internal.Wire;
import org.tessera.core.result.Checkpoint;

/**
 * The moments of several statistics over consecutive replicates. They are merged pairwise, along a binary tree that the
 * replicates' numbers alone fix, so the bits do not depend on where a run was cut into batches or parts.
 *
 * <p>No node spans the end of the first 1, 2, 3, 4, 6, 8, 12, ... replicates, which are thus the checkpoints.
 */
final class PairwiseMoments {
    private record Node(int first, int count, double[] states) {}

    private final List<Node> nodes = new ArrayList<>();

    /**
     * Adds the next replicates: a power of two of them, from a multiple of that.
     *
     * @param states those of {@link Moments}, one for each statistic; they are not changed or kept
     */
    void add(int first, int count, double[] states) {
        Node added = new Node(first, count, states);
        while (!nodes.isEmpty() && pairs(nodes.getLast(), added)) {
            Node left = nodes.removeLast();
            for (int at = 0; at < states.length; at += Moments.STATE) {
                Moments.merge(left.states(), at, left.count(), added.states(), at, 0.5);
            }
            added = new Node(left.first(), 2 * left.count(), left.states());
        }
        nodes.add(added.count() == count ? new Node(first, count, states.clone()) : added);
    }

    private static boolean pairs(Node left, Node right) {
        return left.count() == right.count() && (left.first() & left.count()) == 0 && left.first() / 4 >= left.count();
    }

    void add(PairwiseMoments later) {
        later.nodes.forEach(node -> add(node.first(), node.count(), node.states()));
    }

    Moments moments(int statistic) {
        var moments = new Moments();
        nodes.forEach(node -> moments.add(node.states(), statistic * Moments.STATE, node.count()));
        return moments;
    }

    /** Returns the standard error of a statistic's mean as a run went on. See {@link Moments#spread}. */
    List<Checkpoint> checkpoints(int statistic, double roundingScale) {
        var checkpoints = new ArrayList<Checkpoint>();
        var moments = new Moments();
        for (Node node : nodes) {
            moments.add(node.states(), statistic * Moments.STATE, node.count());
            int end = node.first() + node.count();
            if (end > 1 && (end >> Integer.numberOfTrailingZeros(end) <= 3 || node == nodes.getLast())) {
                checkpoints.add(new Checkpoint(end, moments.spread(roundingScale) / Math.sqrt(end)));
            }
        }
        return checkpoints;
    }

    void write(DataOutput out) throws IOException {
        Wire.write(out, nodes, node -> {
            out.writeInt(node.first());
            out.writeInt(node.count());
            Wire.write(out, node.states());
        });
    }

    void read(DataInput in) throws IOException {
        nodes.addAll(Wire.list(in, () -> new Node(in.readInt(), in.readInt(), Wire.doubles(in))));
    }
}
