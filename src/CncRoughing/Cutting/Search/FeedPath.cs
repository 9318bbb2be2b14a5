using CncRoughing.Shop;

namespace CncRoughing.Cutting;

/// <summary>
/// Feed moves reduced to what their time and wear depend on. Both come out for a feed of 1 mm/rev, as the feed only
/// scales them. The spindle holds a surface speed up to an rpm cap, which parts the path at one radius:
/// <code>
/// axis |── at the cap ──|── at the surface speed ──   radius
///                    capped radius
/// </code>
/// Inside it, a millimetre takes a fixed time and wears the edge as radius^x. Outside it, the rate of wear is fixed and a
/// millimetre's time goes as the radius. An infinite speed is one rpm throughout.
/// </summary>
internal sealed class FeedPath
{
    /// <summary>Stands in for the radius of a path on the axis, so that it has an rpm.</summary>
    public const double LeastRadius = 1e-3;

    private readonly LifeCurve _curve;
    private readonly double _speedFactor;
    private readonly RadialSpread _all;
    private readonly RadialSpread _cutting;
    private readonly RadialMoment _length;
    private readonly RadialMoment _turns;
    private readonly RadialMoment _wearAtSpeed;
    private readonly RadialMoment _wearAtRpm;
    private readonly RadialMoment? _wearPastBend;

    public FeedPath(IEnumerable<CutPiece> pieces, LifeCurve curve, double speedFactor)
    {
        _curve = curve;
        _speedFactor = speedFactor;
        var count = pieces.TryGetNonEnumeratedCount(out var known) ? known : 0;
        var all = new List<RadialSpan>(count);
        var cutting = new List<RadialSpan>(count);
        var depth = 0.0;
        var wearOfDepth = 0.0;
        var largest = 0.0;
        var largestCut = 0.0;
        foreach (var piece in pieces)
        {
            // The power is costly, and most pieces are as deep as the one before.
            if (piece.Depth != depth)
            {
                depth = piece.Depth;
                wearOfDepth = Math.Pow(depth, -curve.F * curve.X);
            }

            var start = Math.Abs(piece.StartRadius);
            var end = Math.Abs(piece.EndRadius);
            var crossesAxis = piece.StartRadius * piece.EndRadius < 0;
            if (crossesAxis)
            {
                Add(0, start, piece.Length * start / (start + end));
                Add(0, end, piece.Length * end / (start + end));
            }
            else
            {
                Add(Math.Min(start, end), Math.Max(start, end), piece.Length);
            }
        }

        OutermostRadius = Math.Max(largest, LeastRadius);
        LargestRadius = largestCut > 0 ? largestCut : OutermostRadius;
        _all = new(all);
        _cutting = new(cutting);
        _length = new(_all, 0);
        _turns = new(_all, 1);
        _wearAtSpeed = new(_cutting, 1);
        _wearAtRpm = new(_cutting, curve.X);
        _wearPastBend = curve.Bend is { } bend ? new(_cutting, bend.X) : null;

        void Add(double inner, double outer, double length)
        {
            all.Add(new(inner, outer, length));
            largest = Math.Max(largest, outer);
            SmallestRadius = Math.Min(SmallestRadius, inner);
            if (depth <= 0)
                return;
            cutting.Add(new(inner, outer, length * wearOfDepth));
            largestCut = Math.Max(largestCut, outer);
        }
    }

    /// <summary>The largest radius at which it cuts, where the torque is greatest.</summary>
    public double LargestRadius { get; }

    /// <summary>The largest radius of all, in air too.</summary>
    public double OutermostRadius { get; }

    public double SmallestRadius { get; private set; } = double.PositiveInfinity;

    public double Minutes(double speed, double cap)
    {
        var capped = _all.At(CappedRadius(speed, cap));
        return _length.Within(capped) / cap + (_turns.Total - _turns.Within(capped)) * CuttingSpeed.PerRpm / speed;
    }

    /// <summary>The integral of dt/T, times the curve's K at unit feed and depth.</summary>
    public double Wear(double speed, double cap)
    {
        var capped = _cutting.At(CappedRadius(speed, cap));
        var wear = WearAtCap(cap, capped);
        if (double.IsFinite(speed))
            wear +=
                _curve.SpeedTerm(speed / _speedFactor) * (_wearAtSpeed.Total - _wearAtSpeed.Within(capped)) * CuttingSpeed.PerRpm / speed;
        return wear;
    }

    private static double CappedRadius(double speed, double cap) => speed / CuttingSpeed.At(cap, radius: 1);

    // At one rpm the speed grows with the radius, so a bend in the life curve parts the path once more.
    private double WearAtCap(double cap, RadialSpread.Place capped)
    {
        var speedPerRadius = CuttingSpeed.At(cap, radius: 1) / _speedFactor;
        var bentAt = _curve.Bend is { } bend ? _cutting.At(Math.Min(capped.Radius, bend.Speed / speedPerRadius)) : capped;
        var belowBend = _wearAtRpm.Within(bentAt);
        var wear = belowBend > 0 ? Math.Pow(speedPerRadius, _curve.X) * belowBend / cap : 0;
        if (bentAt.Radius < capped.Radius && _curve.Bend is { } past && _wearPastBend is not null)
        {
            var pastBend = _wearPastBend.Within(capped) - _wearPastBend.Within(bentAt);
            wear += Math.Pow(past.Speed, _curve.X - past.X) * Math.Pow(speedPerRadius, past.X) * pastBend / cap;
        }

        return wear;
    }
}
