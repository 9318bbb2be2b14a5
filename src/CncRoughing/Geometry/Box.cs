namespace CncRoughing.Geometry;

/// <summary>The smallest upright rectangle around something.</summary>
internal readonly record struct Box(double MinZ, double MinR, double MaxZ, double MaxR)
{
    /// <summary>The box around nothing: it overlaps no box, and adds nothing to one.</summary>
    public static Box Empty => new(double.MaxValue, double.MaxValue, double.MinValue, double.MinValue);

    public double Width => MaxZ - MinZ;

    public double Height => MaxR - MinR;

    public Point Middle => new((MinZ + MaxZ) / 2, (MinR + MaxR) / 2);

    public static Box Around(Point a, Point b) => new(Math.Min(a.Z, b.Z), Math.Min(a.R, b.R), Math.Max(a.Z, b.Z), Math.Max(a.R, b.R));

    public static Box Around(ReadOnlySpan<Point> points)
    {
        // Plain comparisons are quicker than Math.Min, and this is on the simulation's hot path.
        var (minZ, minR, maxZ, maxR) = Empty;
        foreach (var (z, r) in points)
        {
            minZ = z < minZ ? z : minZ;
            minR = r < minR ? r : minR;
            maxZ = z > maxZ ? z : maxZ;
            maxR = r > maxR ? r : maxR;
        }

        return new(minZ, minR, maxZ, maxR);
    }

    public Box Including(Point point) => Including(Around(point, point));

    public Box Including(Box other) =>
        new(Math.Min(MinZ, other.MinZ), Math.Min(MinR, other.MinR), Math.Max(MaxZ, other.MaxZ), Math.Max(MaxR, other.MaxR));

    public Box Grown(double by) => new(MinZ - by, MinR - by, MaxZ + by, MaxR + by);

    /// <summary>The corner that lies furthest to the left of a direction.</summary>
    public Point CornerLeftOf(Point direction) => new(direction.R > 0 ? MinZ : MaxZ, direction.Z > 0 ? MaxR : MinR);

    /// <summary>Whether all of it is on the left of a line, and none on the line.</summary>
    public bool LiesLeftOf(Point through, Point direction) => direction.Cross(CornerLeftOf(-direction) - through) > 0;

    public bool Overlaps(Box other, double margin = 0) =>
        MinZ <= other.MaxZ + margin && other.MinZ <= MaxZ + margin && MinR <= other.MaxR + margin && other.MinR <= MaxR + margin;
}
