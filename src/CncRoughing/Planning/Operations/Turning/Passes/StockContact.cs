using CncRoughing.Cutting;
using CncRoughing.Geometry;
using CncRoughing.Shop;

namespace CncRoughing.Planning;

/// <summary>Measures how a path of the nose's centre meets an obstacle: where, how thick, and along how much of an edge.</summary>
internal static class StockContact
{
    // In an inside corner the lifted path pokes into the other side, for up to so many skims. That is no cut.
    private const double SkimsInCorner = 4;

    // An edge that leans less than this leaves stairs that are as thick as they are deep, to half a per cent.
    private const double UprightSine = 0.995;

    private const double SampleSpacing = 0.05;
    private const int SamplesPerSlope = 4;

    /// <summary>The stretches of a path, as distances along it, where the cut is thicker than a skim. Shorter gaps than a bridge are closed.</summary>
    public static List<(double From, double To)> Stretches(this Skyline obstacle, Chain path, double skim, double bridge) =>
        obstacle.Stretches(path, skim, _ => bridge);

    /// <param name="bridgeTo">The longest gap that is closed before a place on the path.</param>
    public static List<(double From, double To)> Stretches(this Skyline obstacle, Chain path, double skim, Func<Point, double> bridgeTo)
    {
        // The path is lifted by the skim, and whatever is then still inside the obstacle is thicker.
        var towardsAir = Descends(path) ? skim : -skim;
        var touching = new List<(double From, double To)>();
        var before = 0.0;
        foreach (var segment in path)
        {
            var length = segment.Length;
            var lifted = segment.MovedLeft(towardsAir) ?? segment.Shifted(segment.DirectionAt(0.5).Left * towardsAir);
            foreach (var (from, to) in obstacle.Covers(lifted))
                Extend(touching, before + (from * length), before + (to * length), skim);
            before += length;
        }

        var stretches = new List<(double From, double To)>();
        foreach (var (from, to) in touching.Where(stretch => stretch.To - stretch.From > SkimsInCorner * skim))
            Extend(stretches, from, to, stretches.Count == 0 ? 0 : bridgeTo(path.PointAlong(from)));
        return stretches;
    }

    /// <summary>Whether a path runs towards the axis and away from the chuck, with the air on its left.</summary>
    public static bool Descends(Chain path) => path.End.R < path.Start.R && path.End.Z > path.Start.Z - Tolerance.Slit;

    /// <summary>The furthest that the obstacle stands off a path between two Z values.</summary>
    public static double Thickness(this Skyline obstacle, Skyline path, double left, double right)
    {
        var gauge = new ThicknessGauge(path);
        foreach (ref readonly var roof in obstacle.Between(left, right).Roofs)
        {
            // A slope across an inside corner stands furthest off it between its ends.
            var isSlope = roof.Curve.IsArc || roof.Top - roof.Bottom > SamplesPerSlope * SampleSpacing;
            var count = isSlope ? SamplesPerSlope : 1;
            for (var i = 0; i <= count; i++)
                gauge.Measure(roof.Curve.PointAt((double)i / count));
        }

        foreach (ref readonly var roof in path.Between(left, right).Roofs)
        {
            var middle = (roof.Left + roof.Right) / 2;
            gauge.Measure(new(roof.Left, obstacle.HeightAt(roof.Left)));
            gauge.Measure(new(middle, obstacle.HeightAt(middle)));
        }

        return gauge.Thickest;
    }

    /// <summary>
    /// The most that a pass of some depth takes off, square to its path. Under an edge that leans, a contour's layer may be thicker
    /// than its depth.
    /// </summary>
    public static double ThickestChip(this Skyline obstacle, Chain path, double depth, TurningTool tool)
    {
        var sine = Math.Sin(tool.MainEdge);
        var bounds = path.Bounds;
        if (sine > UprightSine || bounds.MaxZ - bounds.MinZ < SampleSpacing)
            return depth;
        var thickness = obstacle.Thickness(Skyline.Over(path), bounds.MinZ + Tolerance.Nudge, bounds.MaxZ - Tolerance.Nudge);
        return Math.Clamp(thickness, depth, depth / sine);
    }

    /// <summary>How far along an edge, which leaves a point at an angle, the last stock lies.</summary>
    public static double EdgeInStock(this Skyline obstacle, Point from, double angle, double length)
    {
        var covered = obstacle.Covers(Segment.Line(from, from + Point.Polar(length, angle)));
        return covered.Count == 0 ? 0 : covered[^1].To * length;
    }

    /// <summary>
    /// A cut towards the chuck, ended before the main edge would be buried. A blank has tall walls of stock that no pass above has cleared.
    /// </summary>
    public static Chain ShortOfTallStock(this Skyline obstacle, Chain cut, TurningTool tool)
    {
        var endsTowardsChuck = cut[^1].End.Z <= cut[^1].Start.Z - Tolerance.Resolution;
        if (!endsTowardsChuck || !BuriesMainEdge(obstacle, cut.End, tool))
            return cut;
        var free = cut.LastWhere(at => !BuriesMainEdge(obstacle, at, tool), 0, cut.Length, Tolerance.SamePlace);
        return cut.Between(0, Math.Max(0, free - Tolerance.Leftover)).Tidied();
    }

    /// <summary>The last distance along a path at which a test holds, by halving between one where it holds and one where it fails.</summary>
    public static double LastWhere(this Chain path, Func<Point, bool> test, double holds, double fails, double precision)
    {
        while (fails - holds > precision)
        {
            var middle = (holds + fails) / 2;
            if (test(path.PointAlong(middle)))
                holds = middle;
            else
                fails = middle;
        }

        return holds;
    }

    private static bool BuriesMainEdge(Skyline obstacle, Point at, TurningTool tool)
    {
        var edgeToAir = (Math.Max(0, obstacle.Highest() - at.R) + Carving.IntoAir) / Math.Sin(tool.MainEdge);
        return obstacle.EdgeInStock(at + new Point(Tolerance.Nudge, Tolerance.Nudge), tool.MainEdge, edgeToAir) > Chip.LongestEdge(tool);
    }

    private static void Extend(List<(double From, double To)> stretches, double from, double to, double gap)
    {
        if (stretches.Count > 0 && from - stretches[^1].To <= gap)
            stretches[^1] = (stretches[^1].From, to);
        else
            stretches.Add((from, to));
    }

    // The true distance is dear, so it is skipped next to the last point measured, and where the plain height could not beat the record.
    private struct ThicknessGauge(Skyline path)
    {
        private Point _last = new(Skyline.Far, 0);

        public double Thickest { get; private set; }

        public void Measure(Point point)
        {
            if (point.IsNear(_last, SampleSpacing) || point.R - path.HeightAt(point.Z) <= Thickest)
                return;
            Thickest = Math.Max(Thickest, path.DistanceTo(point));
            _last = point;
        }
    }
}
