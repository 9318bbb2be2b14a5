namespace CncRoughing.Geometry;

/// <summary>An exact line or circular arc. Places along it are fractions, 0 at the start and 1 at the end.</summary>
internal readonly record struct Segment
{
    private const int MostChords = 100_000;
    private const double MoreThanQuarterTurn = 0.75 * Math.PI;

    private Segment(Point start, Point end, Point centre, double sweep)
    {
        Start = start;
        End = end;
        Centre = centre;
        Sweep = sweep;
    }

    public Point Start { get; }

    public Point End { get; }

    /// <summary>Meaningful only for an arc.</summary>
    public Point Centre { get; }

    /// <summary>Radians turned: positive counter-clockwise (G3), negative clockwise (G2), 0 for a line.</summary>
    public double Sweep { get; }

    public bool IsArc => Sweep != 0;

    public double Radius => Centre.DistanceTo(Start);

    public double Length => IsArc ? Radius * Math.Abs(Sweep) : Start.DistanceTo(End);

    /// <summary>The area between an arc and its chord, with the sign of the sweep; 0 for a line.</summary>
    public double CapArea => IsArc ? Radius * Radius * ExcessOverSine(Sweep) / 2 : 0;

    public Box Bounds
    {
        get
        {
            var box = Box.Around(Start, End);
            if (!IsArc || StaysInOneQuadrant)
                return box;
            var radius = Radius;
            foreach (var extreme in (ReadOnlySpan<Point>)[new(radius, 0), new(0, radius), new(-radius, 0), new(0, -radius)])
            {
                if (FractionAt(Centre + extreme) is > 0 and < 1)
                    box = box.Including(Centre + extreme);
            }

            return box;
        }
    }

    // Such an arc reaches furthest at its ends.
    private bool StaysInOneQuadrant
    {
        get
        {
            var first = Start - Centre;
            var last = End - Centre;
            return Math.Abs(Sweep) < MoreThanQuarterTurn && first.Z * last.Z >= 0 && first.R * last.R >= 0;
        }
    }

    public static Segment Line(Point start, Point end) => new(start, end, default, 0);

    /// <summary>An arc whose sweep is already known.</summary>
    public static Segment Arc(Point start, Point end, Point centre, double sweep) => new(start, end, centre, sweep);

    /// <summary>An arc by its direction; a full circle when the ends are the same point.</summary>
    public static Segment Arc(Point start, Point end, Point centre, bool counterClockwise)
    {
        var turn = counterClockwise ? 1 : -1;
        var angle = turn * (start - centre).AngleTo(end - centre);
        return new(start, end, centre, turn * (angle <= 0 ? angle + Math.Tau : angle));
    }

    /// <summary>A line or arc from a DXF bulge, the tangent of a quarter of the sweep.</summary>
    public static Segment Bulged(Point start, Point end, double bulge)
    {
        var chord = end - start;
        if (Math.Abs(bulge) * chord.Length / 2 < Tolerance.Coincident)
            return Line(start, end);
        var centre = ((start + end) / 2) + (chord.Left * ((1 - (bulge * bulge)) / (4 * bulge)));
        return new(start, end, centre, 4 * Math.Atan(bulge));
    }

    public Point PointAt(double fraction)
    {
        if (fraction == 0)
            return Start;
        if (fraction == 1)
            return End;
        if (!IsArc)
            return Start + ((End - Start) * fraction);
        var (sin, cos) = Math.SinCos(Sweep * fraction);
        var spoke = Start - Centre;
        return Centre + (spoke * cos) + (spoke.Left * sin);
    }

    /// <summary>The unit vector of travel.</summary>
    public Point DirectionAt(double fraction) => IsArc ? (PointAt(fraction) - Centre).Unit.Left * Math.Sign(Sweep) : (End - Start).Unit;

    /// <summary>Where a point falls along the segment; below 0 or above 1 when it lies beyond an end.</summary>
    public double FractionAt(Point point)
    {
        if (!IsArc)
        {
            var chord = End - Start;
            return chord == default ? 0 : (point - Start).Dot(chord) / chord.Dot(chord);
        }

        // A point off the arc counts as beyond whichever end is nearer.
        var turned = Math.Sign(Sweep) * (Start - Centre).AngleTo(point - Centre);
        var whole = Math.Abs(Sweep);
        return (turned < (whole / 2) - Math.PI ? turned + Math.Tau : turned) / whole;
    }

    public double DistanceTo(Point point) => PointAt(Math.Clamp(FractionAt(point), 0, 1)).DistanceTo(point);

    public Segment Between(double from, double to) => new(PointAt(from), PointAt(to), Centre, Sweep * (to - from));

    /// <summary>The same line or arc with its ends put somewhere close by.</summary>
    public Segment WithEnds(Point start, Point end) => start == Start && end == End ? this : Bulged(start, end, Math.Tan(Sweep / 4));

    public Segment Reversed() => new(End, Start, Centre, -Sweep);

    public Segment Shifted(Point by) => new(Start + by, End + by, IsArc ? Centre + by : default, Sweep);

    /// <summary>Under a map that keeps circles round; one that mirrors turns the arcs the other way.</summary>
    public Segment Mapped(Func<Point, Point> map, bool mirrors) =>
        new(map(Start), map(End), IsArc ? map(Centre) : default, mirrors ? -Sweep : Sweep);

    /// <summary>The points after the start of a polyline that strays no more than the given distance.</summary>
    public IEnumerable<Point> Flatten(double within)
    {
        var chords = IsArc ? ChordsOfArc(within) : 1;
        for (var i = 1; i <= chords; i++)
            yield return PointAt((double)i / chords);
    }

    public override string ToString() =>
        IsArc ? FormattableString.Invariant($"{Start} {(Sweep > 0 ? "G3" : "G2")} {End} R{Radius:0.###}") : $"{Start} G1 {End}";

    // A chord over a small angle strays from its arc by radius × angle² / 8.
    private int ChordsOfArc(double within)
    {
        var widestAngle = Math.Sqrt(8 * within / Math.Max(Radius, within));
        return (int)Math.Clamp(Math.Ceiling(Math.Abs(Sweep) / widestAngle), 1, MostChords);
    }

    // For a nearly flat arc the plain difference loses all its digits, so the first terms of its series stand in.
    private static double ExcessOverSine(double angle)
    {
        const double SmallAngle = 1e-3;
        return Math.Abs(angle) < SmallAngle ? (Math.Pow(angle, 3) / 6) - (Math.Pow(angle, 5) / 120) : angle - Math.Sin(angle);
    }
}
