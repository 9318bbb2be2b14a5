using System.Runtime.InteropServices;
using CncRoughing.Geometry;

namespace CncRoughing.Simulation;

/// <summary>
/// The side of a cutter that faces the way it travels, and how much of it is in the stock at each moment of a straight move.
/// <para>
/// Seen along the travel, the edge covers a band of lanes. In each lane it passes the stock's outline at some distance, going in or
/// coming out. The outline is cut into pieces that one facet of the edge passes, so that the lanes of a piece are passed at an even
/// rate. The width in the stock is then the lanes gone into less the lanes come out of, and no polygon is clipped.
/// </para>
/// <code>
///   ─────── \ ────────┌────────┐──
///   ──────── \ ───────│ stock  │──   lanes
///   ───────── ) ──►───│ in     │ out
/// </code>
/// </summary>
internal sealed class LeadingEdge
{
    // The corners from right to left, around the programmed point, and their lanes, which rise.
    private readonly List<Point> _corners = [];
    private readonly List<double> _lanes = [];

    private readonly List<Crossing> _ahead = [];
    private readonly List<Crossing> _passing = [];
    private int _next;
    private Point _heading;

    // Of the pieces that are wholly passed: their lanes, and those weighted by where they lie on the cutter.
    private double _width;
    private Point _moment;

    /// <summary>Starts a move.</summary>
    /// <param name="stock">Closed rings, which hold all the stock that the move can meet.</param>
    public void Start(ConvexPolygon cutter, Point from, Point to, List<Point[]> stock)
    {
        _heading = (to - from).Unit;
        _ahead.Clear();
        _passing.Clear();
        _next = 0;
        _width = 0;
        _moment = default;
        FindCorners(cutter.Points);

        var length = from.DistanceTo(to);
        var reach = length + FurthestAhead() + Tolerance.Resolution;
        foreach (var ring in stock)
        {
            var previous = ring[^1] - from;
            foreach (var point in ring)
            {
                var next = point - from;
                if (_heading.Dot(previous) < reach || _heading.Dot(next) < reach)
                    Add(previous, next, length);
                previous = next;
            }
        }

        _ahead.Sort();
    }

    /// <summary>Where the width next stops changing evenly; infinite if nowhere. Distances are asked for in rising order.</summary>
    public double NextChangeAfter(double distance)
    {
        Advance(distance);
        var next = _next < _ahead.Count ? _ahead[_next].Starts : double.PositiveInfinity;
        foreach (ref readonly var crossing in CollectionsMarshal.AsSpan(_passing))
            next = Math.Min(next, crossing.Ends);
        return next;
    }

    /// <summary>The width in the stock at a distance, and its middle on the cutter.</summary>
    public (double Width, Point Middle) At(double distance)
    {
        Advance(distance);
        var partWidth = 0.0;
        Point partMoment = default;
        foreach (ref readonly var crossing in CollectionsMarshal.AsSpan(_passing))
        {
            var share = (distance - crossing.Starts) / (crossing.Ends - crossing.Starts);
            partWidth += crossing.Width * share;
            partMoment += (crossing.First + ((crossing.Last - crossing.First) * (share / 2))) * (crossing.Width * share);
        }

        var width = _width + partWidth;
        return width > Tolerance.Resolution ? (width, (_moment + partMoment) / width) : default;
    }

    private void Advance(double distance)
    {
        for (; _next < _ahead.Count && _ahead[_next].Starts <= distance; _next++)
            _passing.Add(_ahead[_next]);
        for (var i = _passing.Count - 1; i >= 0; i--)
        {
            if (_passing[i].Ends > distance)
                continue;
            Pass(_passing[i]);
            _passing[i] = _passing[^1];
            _passing.RemoveAt(_passing.Count - 1);
        }
    }

    private void FindCorners(Point[] outline)
    {
        _corners.Clear();
        _lanes.Clear();
        var (right, left) = Sweeping.OutermostCorners(outline, _heading);
        for (var i = right; ; i = (i + 1) % outline.Length)
        {
            _corners.Add(outline[i]);
            _lanes.Add(_heading.Cross(outline[i]));
            if (i == left)
                return;
        }
    }

    private double FurthestAhead()
    {
        var furthest = double.NegativeInfinity;
        foreach (var corner in _corners)
            furthest = Math.Max(furthest, _heading.Dot(corner));
        return furthest;
    }

    // The stock lies on the left of its outline, so the cutter goes in through a side that runs from left to right.
    private void Add(Point from, Point to, double length)
    {
        var (fromLane, toLane) = (_heading.Cross(from), _heading.Cross(to));
        var goesIn = fromLane > toLane;
        var (right, left, rightLane, leftLane) = goesIn ? (to, from, toLane, fromLane) : (from, to, fromLane, toLane);
        if (leftLane <= _lanes[0] || rightLane >= _lanes[^1])
            return;

        var found = CollectionsMarshal.AsSpan(_lanes).BinarySearch(rightLane);
        for (var facet = Math.Max(0, found < 0 ? ~found - 1 : found); facet + 1 < _lanes.Count && _lanes[facet] < leftLane; facet++)
        {
            var low = Math.Max(rightLane, _lanes[facet]);
            var high = Math.Min(leftLane, _lanes[facet + 1]);
            if (high <= low)
                continue;

            var (a, b) = (Meeting(facet, low), Meeting(facet, high));
            var (first, last) = a.Distance <= b.Distance ? (a, b) : (b, a);
            var crossing = new Crossing(first.Distance, last.Distance, goesIn ? high - low : low - high, first.OnCutter, last.OnCutter);
            if (crossing.Ends <= 0)
                Pass(crossing);
            else if (crossing.Starts < length)
                _ahead.Add(crossing);
        }

        (double Distance, Point OnCutter) Meeting(int facet, double lane)
        {
            var onCutter = InLane(lane, _corners[facet], _corners[facet + 1], _lanes[facet], _lanes[facet + 1]);
            return (_heading.Dot(InLane(lane, right, left, rightLane, leftLane) - onCutter), onCutter);
        }
    }

    private static Point InLane(double lane, Point right, Point left, double rightLane, double leftLane) =>
        right + ((left - right) * ((lane - rightLane) / (leftLane - rightLane)));

    private void Pass(in Crossing crossing)
    {
        _width += crossing.Width;
        _moment += (crossing.First + crossing.Last) * (crossing.Width / 2);
    }

    /// <summary>A piece of the stock's outline, with the distances between which it is passed and the points of the cutter that do so.</summary>
    /// <param name="Width">Its lanes; negative where the cutter comes out.</param>
    private readonly record struct Crossing(double Starts, double Ends, double Width, Point First, Point Last) : IComparable<Crossing>
    {
        public int CompareTo(Crossing other) => Starts.CompareTo(other.Starts);
    }
}
