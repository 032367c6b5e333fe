package org.tessera.experiment.internal.distributed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tessera.core.call.ArgumentException;
import org.tessera.experiment.internal.run.Provenance;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.problem.Problem;

/** Files that have been checked to be all the parts of one run, each once. */
final class PartSet {
    private static final int MOST_NAMED = 20;

    private record LabelledFile(Path file, PartFile.Label label) {}

    private final TreeMap<Integer, Path> byIndex = new TreeMap<>();
    private final Provenance provenance;

    PartSet(List<Path> files) throws InvalidInputException {
        if (files.isEmpty()) {
            throw new ArgumentException("name the parts to merge");
        }
        var problems = new ArrayList<Problem>();
        var parts = new ArrayList<LabelledFile>();
        for (Path file : files) {
            try {
                parts.add(new LabelledFile(file, PartFile.label(file)));
            } catch (InvalidInputException e) {
                problems.addAll(e.problems());
            }
        }
        if (parts.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        LabelledFile usual = commonest(parts);
        for (LabelledFile part : parts) {
            admit(part, usual)
                    .ifPresent(fault -> problems.add(Problem.with(part.file().toString(), fault)));
        }
        missing(usual.label().shard().count()).ifPresent(problems::add);
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        provenance = usual.label().provenance();
    }

    /** Returns the first part of the run that most of them belong to, so that the others are the ones reported. */
    private static LabelledFile commonest(List<LabelledFile> parts) {
        var runs = new LinkedHashMap<Map<String, Object>, List<LabelledFile>>();
        parts.forEach(part -> runs.computeIfAbsent(identity(part.label()), any -> new ArrayList<>())
                .add(part));
        return Collections.max(runs.values(), Comparator.comparingInt(List::size))
                .getFirst();
    }

    private static Map<String, Object> identity(PartFile.Label label) {
        var identity = new LinkedHashMap<String, Object>();
        identity.put("another experiment file", label.provenance().source());
        label.provenance().files().forEach((name, digest) -> identity.put("another " + name, digest));
        identity.put("another seed", label.provenance().seed());
        identity.put("other methods, size or replicates", label.plans());
        identity.put("another number of shards", label.shard().count());
        return identity;
    }

    /** Returns what is wrong with a part, or else takes it. */
    private Optional<String> admit(LabelledFile part, LabelledFile usual) {
        Map<String, Object> wanted = identity(usual.label());
        Optional<String> difference = identity(part.label()).entrySet().stream()
                .filter(entry -> !entry.getValue().equals(wanted.get(entry.getKey())))
                .map(Map.Entry::getKey)
                .findFirst();
        ShardId shard = part.label().shard();
        if (difference.isPresent()) {
            return Optional.of("this is part " + shard + " of another run than " + usual.file() + ": it has "
                    + difference.get() + ". Leave it out, or run it again as the others were run");
        }
        return Optional.ofNullable(byIndex.putIfAbsent(shard.index(), part.file()))
                .map(earlier -> "this is part " + shard + ", and so is " + earlier + "; name it once");
    }

    private Optional<Problem> missing(int count) {
        var missing = new BitSet();
        missing.set(1, count + 1);
        byIndex.keySet().forEach(missing::clear);
        if (missing.isEmpty()) {
            return Optional.empty();
        }
        var names = new ArrayList<String>();
        int from = missing.nextSetBit(0);
        while (from > 0 && names.size() < MOST_NAMED) {
            int end = missing.nextClearBit(from);
            names.add(new ShardId(from, count) + (end - from == 1 ? "" : " to " + new ShardId(end - 1, count)));
            from = missing.nextSetBit(end);
        }
        String listed = String.join(", ", names)
                + (from > 0 ? " and " + missing.get(from, count + 1).cardinality() + " more" : "");
        return Optional.of(Problem.with(
                "merge",
                (missing.cardinality() == 1
                                ? "part " + listed + " is missing; add its file"
                                : "the parts " + listed + " are missing; add their files")
                        + ", which run --shard " + new ShardId(missing.nextSetBit(0), count) + " --out PART writes"));
    }

    Collection<Path> inOrder() {
        return byIndex.values();
    }

    Provenance provenance() {
        return provenance;
    }
}
