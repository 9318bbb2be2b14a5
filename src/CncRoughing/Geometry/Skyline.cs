namespace CncRoughing.Geometry;

/// <summary>
/// A height above every Z, in exact lines and arcs, with solid below it. Whatever a lathe tool can reach from one side
/// has this shape, so union and difference become "the higher" and "the lower", which cannot loop or cross themselves.
/// <para>
/// It is a row of <see cref="Roof"/>s from left to right, that is from the chuck to the free end. Where two neighbours differ in height
/// an upright <i>wall</i> joins them, which is not stored. Where there is no roof it is <i>undefined</i>; a solid stands on the
/// <see cref="Ground"/> instead, and is defined everywhere. A height is a radius as a tool sees it from its own side.
/// </para>
/// <code>
///            roof
///          _________   roof
///    wall |         `-._______
///         |                   | wall
///  _______|      solid        |_______ Ground
///  -Far                            Far
/// </code>
/// </summary>
internal sealed class Skyline
{
    /// <summary>The height where there is nothing: below any radius, mirrored ones too.</summary>
    public const double Ground = -5_000;

    /// <summary>The Z, either way, beyond which nothing lies.</summary>
    public const double Far = 25_000;

    // A segment crosses a roof twice at most, and so too the wall before it.
    private const int MostCrossingsOfRoof = 4;
    private const int MostBreaksOnStack = 256;

    private readonly Roof[] _roofs;

    // For each roof, the top of it and of all to its right; made when first needed.
    private double[]? _highestOnward;

    internal Skyline(Roof[] roofs) => _roofs = roofs;

    /// <summary>From left to right. Where two neighbours differ in height, a wall joins them.</summary>
    public ReadOnlySpan<Roof> Roofs => _roofs;

    /// <summary>The area down to height 0.</summary>
    public double Area
    {
        get
        {
            var area = 0.0;
            foreach (ref readonly var roof in Roofs)
                area += roof.AreaOver(0);
            return area;
        }
    }

    /// <summary>One height, between two Z values and undefined elsewhere.</summary>
    public static Skyline Level(double height, double left = -Far, double right = Far) =>
        new([new(Segment.Line(new(left, height), new(right, height)))]);

    /// <summary>The top of some curves, undefined where there is none.</summary>
    public static Skyline Over(IEnumerable<Segment> curves) => SkylineMerge.TopOf(curves);

    /// <summary>The top of a solid, standing on the ground.</summary>
    public static Skyline Of(IEnumerable<Segment> outline) => Over(outline).Higher(Level(Ground));

    /// <summary>The highest of them all at each Z.</summary>
    public static Skyline HighestOf(ReadOnlySpan<Skyline> all) => SkylineMerge.Of(all, higher: true);

    /// <summary>The lowest of them all at each Z.</summary>
    public static Skyline LowestOf(ReadOnlySpan<Skyline> all) => SkylineMerge.Of(all, higher: false);

    /// <summary>The higher of the two at each Z; where one is undefined, the other.</summary>
    public Skyline Higher(Skyline other) => SkylineMerge.Of(this, other, higher: true);

    /// <summary>The lower of the two at each Z; where one is undefined, the other.</summary>
    public Skyline Lower(Skyline other) => SkylineMerge.Of(this, other, higher: false);

    public Skyline Shifted(Point by) => new(Array.ConvertAll(_roofs, roof => new Roof(roof.Curve.Shifted(by))));

    public Skyline UpsideDown() => new(Array.ConvertAll(_roofs, roof => new Roof(roof.Curve.Mapped(p => new(p.Z, -p.R), mirrors: true))));

    public Skyline EndForEnd() =>
        new([.. Enumerable.Reverse(_roofs).Select(roof => new Roof(roof.Curve.Mapped(p => new(-p.Z, p.R), mirrors: true).Reversed()))]);

    /// <summary>The same between two Z values, and undefined elsewhere.</summary>
    public Skyline Between(double left, double right)
    {
        var touching = Touching(left, right);
        var roofs = new Roof[touching.Length];
        var count = 0;
        foreach (ref readonly var roof in touching)
        {
            var from = Math.Max(left, roof.Left);
            var to = Math.Min(right, roof.Right);
            if (to - from > Tolerance.Coincident)
                roofs[count++] = roof.Between(from, to);
        }

        return new(count == roofs.Length ? roofs : roofs[..count]);
    }

    /// <summary>How much of the solid stands above a height, between two Z values.</summary>
    public double AreaAbove(double height, double left, double right)
    {
        var area = 0.0;
        foreach (ref readonly var roof in Touching(left, right))
        {
            if (roof.Top <= height)
                continue;
            var from = Math.Max(left, roof.Curve.Start.R < height ? roof.ZAt(height) : roof.Left);
            var to = Math.Min(right, roof.Curve.End.R < height ? roof.ZAt(height) : roof.Right);
            if (to > from)
                area += roof.Between(from, to).AreaOver(height);
        }

        return area;
    }

    /// <summary>At a wall, the height on its right.</summary>
    public double HeightAt(double z) => _roofs[IndexAt(z)].HeightAt(z);

    public double Highest(double left = -Far, double right = Far)
    {
        var highest = double.NegativeInfinity;
        foreach (ref readonly var roof in Touching(left, right))
            highest = Math.Max(highest, Math.Max(roof.HeightAt(left), roof.HeightAt(right)));
        return highest;
    }

    public double Lowest(double left, double right)
    {
        var lowest = double.PositiveInfinity;
        foreach (ref readonly var roof in Touching(left, right))
            lowest = Math.Min(lowest, Math.Min(roof.HeightAt(left), roof.HeightAt(right)));
        return lowest;
    }

    /// <summary>The Z at which something coming from the right at this height first meets the solid; -Far if it never does.</summary>
    public double FrontAt(double height)
    {
        var index = LastRoofAbove(height + Tolerance.Slit);
        if (index < 0)
            return -Far;
        ref readonly var roof = ref _roofs[index];
        var meetsWall = roof.Curve.End.R >= height;
        return meetsWall ? roof.Right : roof.ZAt(height);
    }

    /// <summary>How far a point is from the solid; 0 inside it.</summary>
    public double DistanceTo(Point point)
    {
        var under = IndexAt(point.Z);
        var nearest = point.R - _roofs[under].HeightAt(point.Z);
        for (var i = under; i < _roofs.Length && _roofs[i].Left - point.Z < nearest; i++)
            nearest = Math.Min(nearest, _roofs[i].DistanceTo(point));
        for (var i = under - 1; i >= 0 && point.Z - _roofs[i].Right < nearest; i--)
            nearest = Math.Min(nearest, _roofs[i].DistanceTo(point));
        return Math.Max(0, nearest);
    }

    /// <summary>The outline from right to left between two Z values, walls included: the way a tool follows it.</summary>
    public Chain Trace(double right, double left)
    {
        var roofs = Between(left, right)._roofs;
        var path = new List<Segment>(2 * roofs.Length);
        for (var i = roofs.Length - 1; i >= 0; i--)
        {
            var curve = roofs[i].Curve.Reversed();
            if (path.Count > 0 && !path[^1].End.IsNear(curve.Start, Tolerance.Slit))
                path.Add(Segment.Line(path[^1].End, curve.Start));
            path.Add(curve);
        }

        return new(path);
    }

    /// <summary>The stretches of a segment, as fractions along it, that lie inside the solid.</summary>
    public List<(double From, double To)> Covers(in Segment segment)
    {
        var box = segment.Bounds;
        var roofs = Touching(box.MinZ - Tolerance.Slit, box.MaxZ + Tolerance.Slit);
        var mostBreaks = 2 + (MostCrossingsOfRoof * roofs.Length);
        var breaks = Breaks(segment, box, roofs, mostBreaks <= MostBreaksOnStack ? stackalloc double[mostBreaks] : new double[mostBreaks]);
        var covered = new List<(double From, double To)>();
        for (var i = 1; i < breaks.Length; i++)
        {
            var from = breaks[i - 1];
            var to = breaks[i];
            var middle = segment.PointAt((from + to) / 2);
            if (from == to || middle.R >= HeightAt(middle.Z))
                continue;
            if (covered.Count > 0 && covered[^1].To == from)
                covered[^1] = (covered[^1].From, to);
            else
                covered.Add((from, to));
        }

        return covered;
    }

    /// <summary>The roofs that have some part between two Z values.</summary>
    public ReadOnlySpan<Roof> Touching(double left, double right) => _roofs.Length == 0 ? [] : Roofs[IndexAt(left)..(IndexAt(right) + 1)];

    /// <summary>The first roof that ends after a Z, or else the last.</summary>
    public int IndexAt(double z)
    {
        var low = 0;
        var high = _roofs.Length - 1;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (_roofs[middle].Right > z)
                high = middle;
            else
                low = middle + 1;
        }

        return low;
    }

    // A crossing of the carriers that misses the roof itself only adds a break, which does no harm.
    private static void AddCrossings(in Segment segment, in Box box, in Segment roof, Span<double> breaks, ref int count)
    {
        var roofBox = Box.Around(roof.Start, roof.End);
        if (!roofBox.Overlaps(box, Tolerance.Slit))
            return;
        Span<Point> points = stackalloc Point[2];
        foreach (var point in points[..Crossings.OfCarriers(segment, roof, points)])
        {
            if (!roofBox.Overlaps(Box.Around(point, point), Tolerance.Resolution))
                continue;
            var fraction = segment.FractionAt(point);
            if (fraction is > 0 and < 1)
                breaks[count++] = fraction;
        }
    }

    // The fractions, in order and with both ends, at which a segment may go into the solid or out of it.
    private static Span<double> Breaks(scoped in Segment segment, scoped in Box box, scoped ReadOnlySpan<Roof> roofs, Span<double> room)
    {
        var count = 0;
        room[count++] = 0;
        for (var i = 0; i < roofs.Length; i++)
        {
            AddCrossings(segment, box, roofs[i].Curve, room, ref count);
            var hasWallBefore = i > 0 && roofs[i - 1].Curve.End.R != roofs[i].Curve.Start.R;
            if (hasWallBefore)
                AddCrossings(segment, box, Segment.Line(roofs[i - 1].Curve.End, roofs[i].Curve.Start), room, ref count);
        }

        room[1..count].Sort();
        room[count++] = 1;
        return room[..count];
    }

    // The index of the rightmost roof that rises above a height; -1 if none does.
    private int LastRoofAbove(double height)
    {
        var onward = _highestOnward ??= HighestOnward();
        var low = -1;
        var high = _roofs.Length - 1;
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            if (onward[middle] > height)
                low = middle;
            else
                high = middle - 1;
        }

        return low;
    }

    private double[] HighestOnward()
    {
        var onward = new double[_roofs.Length];
        var highest = double.NegativeInfinity;
        for (var i = _roofs.Length - 1; i >= 0; i--)
        {
            highest = Math.Max(_roofs[i].Top, highest);
            onward[i] = highest;
        }

        return onward;
    }
}
