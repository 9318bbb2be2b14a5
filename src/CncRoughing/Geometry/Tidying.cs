namespace CncRoughing.Geometry;

/// <summary>Makes a computed path fit to be a program: no move shorter than a control's step, and one move for each line or arc.</summary>
internal static class Tidying
{
    /// <summary>A block shorter than this, in mm, is written only where the shape needs it.</summary>
    public const double ShortestBlock = 0.02;

    // A segment longer than this, in mm, whose ends meet is a whole circle, and is kept.
    private const double ShortestCircle = 1;

    // Joined arcs stop at a quarter turn and its rounding, where an R word still fixes the centre well.
    private const double WidestJoinedArc = (Math.PI / 2) + 0.001;

    // How far the joint of two segments may lie from the one that replaces them.
    private const double JointOffset = 10 * Tolerance.Slit;

    // How far a neighbour that takes over a stub may stray from the two, and how long it must be itself, in mm.
    private const double StubOffset = Tolerance.Resolution / 2;
    private const double LeastNeighbour = 5 * ShortestBlock;

    public static Chain Tidied(this Chain path)
    {
        var tidy = new List<Segment>(path.Count);
        foreach (var segment in path)
        {
            var start = tidy.Count > 0 ? tidy[^1].End : path.Start;
            if (start.IsNear(segment.End, Tolerance.Resolution) && segment.Length < ShortestCircle)
                continue;
            var next = segment.WithEnds(start, segment.End);
            if (tidy.Count > 0 && Joined(tidy[^1], next) is { } joined)
                tidy[^1] = joined;
            else
                tidy.Add(next);
        }

        return new(WithoutStubs(tidy));
    }

    // A stub goes to a neighbour that can reach over it and stray by less than a control's step. A diameter or a face is kept
    // exact, so a slope or an arc is asked first.
    private static List<Segment> WithoutStubs(List<Segment> path)
    {
        var kept = new List<Segment>(path.Count);
        for (var i = 0; i < path.Count; i++)
        {
            var piece = path[i];
            if (piece.Length >= ShortestBlock)
            {
                kept.Add(piece);
                continue;
            }

            var before = kept.Count > 0 ? Stretched(kept[^1], kept[^1].Start, piece.End, piece) : null;
            var after = i + 1 < path.Count ? Stretched(path[i + 1], piece.Start, path[i + 1].End, piece) : null;
            if (after is { } next && (before is null || (IsSquare(kept[^1]) && !IsSquare(path[i + 1]))))
                path[i + 1] = next;
            else if (before is { } previous)
                kept[^1] = previous;
            else
                kept.Add(piece);
        }

        return kept;
    }

    // Null if it strays too far, or is too short itself: a fine profile would otherwise drift, stub by stub.
    private static Segment? Stretched(in Segment neighbour, Point start, Point end, in Segment stub)
    {
        if (neighbour.Length < LeastNeighbour)
            return null;
        var stretched = neighbour.WithEnds(start, end);
        Point[] old = [stub.Start, stub.PointAt(0.5), stub.End, neighbour.PointAt(0.5)];
        return old.Max(point => stretched.DistanceTo(point)) <= StubOffset ? stretched : null;
    }

    private static bool IsSquare(in Segment segment) => Math.Min(segment.Bounds.Width, segment.Bounds.Height) <= Tolerance.Slit;

    private static Segment? Joined(in Segment first, in Segment second)
    {
        if (first.IsArc != second.IsArc || first.Sweep * second.Sweep < 0 || Math.Abs(first.Sweep + second.Sweep) > WidestJoinedArc)
            return null;
        if (first.IsArc && !first.Centre.IsNear(second.Centre, Tolerance.Resolution))
            return null;
        var whole = Segment.Bulged(first.Start, second.End, Math.Tan((first.Sweep + second.Sweep) / 4));
        return whole.DistanceTo(first.End) <= JointOffset ? whole : null;
    }
}
