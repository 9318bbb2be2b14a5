namespace CncRoughing.Geometry;

/// <summary>A convex polygon whose points run counter-clockwise. It may be empty.</summary>
internal sealed class ConvexPolygon(Point[] points)
{
    // A cross product this small, in mm², is rounding: its three points are in line.
    private const double InLine = 1e-12;

    private const int MostPointsOnStack = 128;

    public Point[] Points { get; } = points;

    public Box Bounds { get; } = Box.Around(points);

    public bool IsEmpty => Points.Length < 3;

    /// <summary>The mean of its points, which lies inside it.</summary>
    public Point Middle
    {
        get
        {
            Point sum = default;
            foreach (var point in Points)
                sum += point;
            return sum / Points.Length;
        }
    }

    public IEnumerable<Segment> Edges => Points.Select((point, i) => Segment.Line(point, Points[(i + 1) % Points.Length]));

    public static ConvexPolygon Rectangle(Box box) =>
        new([new(box.MinZ, box.MinR), new(box.MaxZ, box.MinR), new(box.MaxZ, box.MaxR), new(box.MinZ, box.MaxR)]);

    /// <summary>The convex hull of some points: its lower side from left to right, and then its upper side back.</summary>
    public static ConvexPolygon Around(params ReadOnlySpan<Point> points)
    {
        if (points.IsEmpty)
            return new([]);
        var sorted = points.ToArray();
        Array.Sort(sorted, (a, b) => a.Z != b.Z ? a.Z.CompareTo(b.Z) : a.R.CompareTo(b.R));
        var hull = new Point[2 * sorted.Length];
        var lower = WriteSideOfHull(sorted, hull);
        Array.Reverse(sorted);
        var upper = WriteSideOfHull(sorted, hull.AsSpan(lower));
        return new(hull[..(lower + upper)]);
    }

    /// <summary>
    /// Writes what any ring has on the left of a line, and returns how many points that is: at most twice as many.
    /// Pieces that fall apart stay joined along the line, by edges that enclose no area.
    /// </summary>
    public static int KeepLeft(ReadOnlySpan<Point> ring, Point through, Point direction, Span<Point> kept)
    {
        if (ring.IsEmpty)
            return 0;
        var count = 0;
        var previous = ring[^1];
        var before = direction.Cross(previous - through);
        foreach (var point in ring)
        {
            var side = (direction.Z * (point.R - through.R)) - (direction.R * (point.Z - through.Z));
            if ((side > 0 && before < 0) || (side < 0 && before > 0))
                kept[count++] = previous + ((point - previous) * (before / (before - side)));
            if (side >= 0)
                kept[count++] = point;
            previous = point;
            before = side;
        }

        return count;
    }

    /// <summary>What lies on the left of a line.</summary>
    public ConvexPolygon LeftOf(Point through, Point direction)
    {
        var kept = Points.Length < MostPointsOnStack ? stackalloc Point[2 * Points.Length] : new Point[2 * Points.Length];
        return new(kept[..KeepLeft(Points, through, direction, kept)].ToArray());
    }

    /// <summary>What lies at or under a radius.</summary>
    public ConvexPolygon Below(double radius) => LeftOf(new(0, radius), new(-1, 0));

    public ConvexPolygon Within(Box box) =>
        LeftOf(new(0, box.MinR), new(1, 0)).LeftOf(new(box.MaxZ, 0), new(0, 1)).Below(box.MaxR).LeftOf(new(box.MinZ, 0), new(0, -1));

    /// <summary>Its mirror image in the Z axis.</summary>
    public ConvexPolygon Mirrored() => new([.. Enumerable.Reverse(Points).Select(point => new Point(point.Z, -point.R))]);

    public bool Overlaps(Box box)
    {
        if (IsEmpty || !Bounds.Overlaps(box))
            return false;

        // They are apart if one of its sides has even the box's innermost corner outside it.
        var from = Points[^1];
        foreach (var to in Points)
        {
            var side = to - from;
            if (side.Cross(box.CornerLeftOf(side) - from) < -InLine)
                return false;
            from = to;
        }

        return true;
    }

    // Keeps the points at which the way turns left, and returns how many. The last is not counted, as it starts the other side.
    private static int WriteSideOfHull(Point[] sorted, Span<Point> side)
    {
        var count = 0;
        foreach (var point in sorted)
        {
            while (count > 1 && (side[count - 1] - side[count - 2]).Cross(point - side[count - 2]) <= InLine)
                count--;
            side[count++] = point;
        }

        return count - 1;
    }
}
