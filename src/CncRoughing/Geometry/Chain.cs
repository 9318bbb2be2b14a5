using System.Collections;
using System.Runtime.CompilerServices;

namespace CncRoughing.Geometry;

/// <summary>Segments laid end to start. A closed chain that runs counter-clockwise bounds a region.</summary>
internal sealed class Chain(IEnumerable<Segment> segments) : IReadOnlyList<Segment>
{
    private readonly Segment[] _segments = [.. segments];

    // How far along the chain each segment starts, and last its whole length; made when first needed.
    private double[]? _starts;

    // Boxed, since threads share a part, and one must never see a box that another has half written.
    private StrongBox<Box>? _bounds;

    public int Count => _segments.Length;

    public Point Start => _segments[0].Start;

    public Point End => _segments[^1].End;

    public bool IsClosed => Count > 0 && Start.IsNear(End);

    public double Length => Starts[^1];

    public Box Bounds => (_bounds ??= new(BoxAround())).Value;

    /// <summary>The area inside a closed chain; negative when it runs clockwise.</summary>
    public double Area => _segments.Sum(segment => (segment.Start.Cross(segment.End) / 2) + segment.CapArea);

    /// <summary>The volume that a closed chain sweeps about the Z axis; negative when it runs clockwise.</summary>
    public double Volume => Math.Tau * _segments.Sum(MomentAboutAxis);

    private double[] Starts => _starts ??= RunningLengths();

    public Segment this[int index] => _segments[index];

    /// <summary>Lines from each point to the next, leaving out those of no length.</summary>
    public static Chain Through(params IEnumerable<Point> points)
    {
        var lines = new List<Segment>();
        Point? before = null;
        foreach (var point in points)
        {
            if (before?.DistanceTo(point) > Tolerance.Coincident)
                lines.Add(Segment.Line(before.Value, point));
            before = point;
        }

        return new(lines);
    }

    public static Chain Rectangle(Box box) =>
        Through(
            new(box.MaxZ, box.MinR),
            new(box.MaxZ, box.MaxR),
            new(box.MinZ, box.MaxR),
            new(box.MinZ, box.MinR),
            new(box.MaxZ, box.MinR)
        );

    public Chain Reversed() => new(Enumerable.Reverse(_segments).Select(segment => segment.Reversed()));

    /// <summary>The stretch between two distances along the chain.</summary>
    public Chain Between(double from, double to)
    {
        var first = IndexAt(from);
        var pieces = new List<Segment>(Math.Max(0, IndexAt(to) + 1 - first));
        for (var i = first; i < Count && Starts[i] < to; i++)
        {
            var length = _segments[i].Length;
            var start = Math.Max(from - Starts[i], 0);
            var end = Math.Min(to - Starts[i], length);
            if (end - start > Tolerance.Coincident)
                pieces.Add(_segments[i].Between(start / length, end / length));
        }

        return new(pieces);
    }

    /// <summary>The point at a distance along the chain, or its end if that is nearer.</summary>
    public Point PointAlong(double distance)
    {
        var index = IndexAt(distance);
        var length = _segments[index].Length;
        return length > 0 ? _segments[index].PointAt(Math.Clamp((distance - Starts[index]) / length, 0, 1)) : _segments[index].End;
    }

    /// <summary>How far along the chain the segment starts that lies at a distance along it.</summary>
    public double StartOfSegmentAt(double distance) => Starts[IndexAt(distance)];

    /// <summary>Likewise, how far along it that segment ends.</summary>
    public double EndOfSegmentAt(double distance) => Starts[IndexAt(distance) + 1];

    public Chain Shifted(Point by) => new(_segments.Select(segment => segment.Shifted(by)));

    public Chain Mapped(Func<Point, Point> map, bool mirrors) => new(_segments.Select(segment => segment.Mapped(map, mirrors)));

    /// <summary>The points of a polyline that strays no more than the given distance, the start included.</summary>
    public IEnumerable<Point> Flatten(double within) => _segments.SelectMany(segment => segment.Flatten(within)).Prepend(Start);

    public ArraySegment<Segment>.Enumerator GetEnumerator() => new ArraySegment<Segment>(_segments).GetEnumerator();

    IEnumerator<Segment> IEnumerable<Segment>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    // Of the triangle from the origin to the segment's chord, and of the cap between an arc and that chord.
    private static double MomentAboutAxis(Segment segment)
    {
        var chord = segment.End - segment.Start;
        var triangle = segment.Start.Cross(segment.End) * (segment.Start.R + segment.End.R) / 6;
        return segment.IsArc ? triangle + (segment.CapArea * segment.Centre.R) - (chord.Z * chord.Dot(chord) / 12) : triangle;
    }

    private Box BoxAround()
    {
        var box = _segments[0].Bounds;
        foreach (ref readonly var segment in _segments.AsSpan(1))
            box = box.Including(segment.Bounds);
        return box;
    }

    private double[] RunningLengths()
    {
        var starts = new double[Count + 1];
        for (var i = 0; i < Count; i++)
            starts[i + 1] = starts[i] + _segments[i].Length;
        return starts;
    }

    // Beyond an end, the segment at that end.
    private int IndexAt(double distance)
    {
        var found = Starts.AsSpan(0, Count).BinarySearch(distance);
        return Math.Max(0, found >= 0 ? found : ~found - 1);
    }
}
